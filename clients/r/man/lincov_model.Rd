\name{lincov_model}
\alias{lincov_model}
\title{A Model with Trees or Matrices}
\description{
A model is given by a spec, which is a string. Where a spec says \code{@NAME}, lincov reads a file of that name.
\code{lincov_model} puts an R object in the place of the file.
}
\usage{
lincov_model(.spec, ...)
}
\arguments{
  \item{.spec}{A spec from the table below.}
  \item{\dots}{The objects, each under its name in the spec.}
}
\details{
These are the common specs. The page \file{docs/models.md} of the program has all.
\tabular{ll}{
  \code{toeplitz} \tab A stationary series, with one covariance for each lag \cr
  \code{toeplitz:band=1} \tab The same, with zeros beyond lag 1 \cr
  \code{compound-symmetry} \tab One variance and one covariance \cr
  \code{unstructured} \tab Any covariance matrix \cr
  \code{independent} \tab Any diagonal one \cr
  \code{growth} \tab A random intercept and slope in time, plus noise \cr
  \code{graph:a-b,b-c} \tab Variables without an edge are independent \cr
  \code{graph:@A} \tab The same, from an adjacency matrix \cr
  \code{pattern:@P} \tab A matrix of text; equal labels are equal entries, and \code{"0"} is zero \cr
  \code{basis:@B} \tab The span of a list of symmetric matrices \cr
  \code{tree:@phy} \tab A length for each branch of a tree; this needs many draws \cr
  \code{components:...} \tab A variance for each item of a list with commas
}
The items of \code{components} are \code{identity}, a column such as \code{batch} or \code{batch:cask} whose levels are
random effects, a matrix \code{@K}, and \code{tree=@phy} for Brownian motion along the branch lengths of a tree.

Trees have the class \code{phylo} of the package ape. Trees and matrices are matched to the variables by name, and as
components they may have more names than the data. Only a basis goes by position, so its matrices must have no names.
}
\value{An object for the argument \code{model} of \code{\link{lincov}}, \code{\link{critical_points}} and
\code{\link{ml_degree}}.}
\examples{
lambs <- data.frame(lamb = letters[1:8],
                    weight = c(30.1, 31.4, 27.9, 28.8, 33.0, 31.9, 29.5, 30.6))
twins <- kronecker(diag(4), matrix(c(1, 0.5, 0.5, 1), 2))
dimnames(twins) <- list(letters[1:8], letters[1:8])
model <- lincov_model("components:identity,@kinship", kinship = twins)
lincov(lambs, model, weight ~ 1, transpose = TRUE, nonnegative = TRUE, reml = TRUE)
}
