\name{lincov_stop}
\alias{lincov_stop}
\title{Stop the Process of lincov}
\description{
The first call of this package starts the program lincov, and later calls use the same process. It ends with R.
\code{lincov_stop} ends it sooner, to free its memory or to let a changed environment take effect. The next call starts a
new one.
}
\usage{
lincov_stop()
}
\details{
The program is sought in the folder \env{LINCOV_HOME}, which is an unpacked archive of lincov or a checkout of its
repository. If that variable is not set, it is sought on the \env{PATH}. An archive needs Java 17 or later. A checkout needs
a JDK and Maven, and builds itself on first use. \env{LINCOV_JAVA_OPTIONS} gives options to Java, such as \code{-Xmx8g}.

An interrupt ends the process, and with it the work. Each child of \code{parallel::mclapply} starts its own process. A
fit is plain data, and can be saved and read in another session.

The package processx, which runs the process, can hide the end of such children from R. R then pauses at its own end,
and says that it cannot terminate them; results are not affected. On Linux this package prevents that if it is loaded
before processx. Otherwise set \env{PROCESSX_NOTIFY_OLD_SIGCHLD} to \code{true} before R starts.
}
\value{\code{NULL}, invisibly.}
\examples{
lincov_stop()
}
