# Models: a spec, with the R objects that it names as @NAME.

lincov_model <- function(.spec, ...) {
  check_string(.spec)
  objects <- list(...)
  names <- names(objects) %||% rep("", length(objects))
  if (!all(grepl("^[A-Za-z][A-Za-z0-9_]*$", names, perl = TRUE)) || anyDuplicated(names)) {
    refuse("Give each object of a model its own name of letters, digits and underscores, as in K = kinship.")
  }
  unused <- Filter(function(name) !grepl(reference_to(name), .spec, perl = TRUE), names)
  if (length(unused) > 0) {
    refuse("The spec \"", .spec, "\" does not use ", quoted(paste0("@", unused)), ".")
  }
  new_model(.spec, unlist(Map(model_input, objects, names)))
}

# `specs` has one spec, or one for each group by its name.
new_model <- function(specs, inputs = NULL) structure(list(specs = specs, inputs = inputs), class = "lincov_model")

reference_to <- function(name) paste0("@", name, "(?=\\s*(,|$))")

print.lincov_model <- function(x, ...) {
  cat("lincov model: ", model_label(x), "\n", sep = "")
  invisible(x)
}

model_label <- function(model) paste(model_specs(model), collapse = "; ")

model_specs <- function(model) {
  if (is.null(names(model$specs))) model$specs else paste0(as_utf8(names(model$specs)), "=", model$specs)
}

as_model <- function(model) {
  if (inherits(model, "lincov_model")) {
    return(model)
  }
  if (inherits(model, "phylo")) {
    return(lincov_model("tree:@phylogeny", phylogeny = model))
  }
  if (is_string(model) && is.null(names(model))) {
    return(new_model(model))
  }
  if (!is.vector(model) || is.null(names(model)) || !all(nzchar(names(model))) || anyDuplicated(names(model))) {
    refuse(
      "`model` must be a spec such as \"toeplitz\", a tree of class phylo, a result of lincov_model(), or a list of ",
      "these with the name of each group.", if (inherits(model, "formula")) " A formula is the third argument."
    )
  }
  models <- with_distinct_inputs(lapply(model, as_model))
  new_model(vapply(models, `[[`, "", "specs"), inputs_of(models))
}

# Renames inputs so that the models can go into one request, in which a name has one meaning.
with_distinct_inputs <- function(models) {
  for (m in seq_along(models)[-1]) {
    earlier <- inputs_of(models[seq_len(m - 1)])
    model <- models[[m]]
    for (name in intersect(names(model$inputs), names(earlier))) {
      if (model$inputs[[name]] != earlier[[name]]) {
        fresh <- utils::tail(make.unique(c(names(earlier), names(model$inputs), name), sep = "_"), 1)
        model$specs[] <- gsub(reference_to(name), paste0("@", fresh), model$specs, perl = TRUE)
        names(model$inputs)[names(model$inputs) == name] <- fresh
      }
    }
    models[[m]] <- model
  }
  models
}

inputs_of <- function(models) {
  inputs <- unlist(lapply(unname(models), `[[`, "inputs"))
  inputs[!duplicated(names(inputs))]
}

model_input <- function(object, name) {
  if (inherits(object, "phylo")) {
    return(text_input(newick(object)))
  }
  if (inherits(object, "Matrix")) {
    object <- as.matrix(object)
  }
  if (is.matrix(object) && is.character(object)) {
    return(text_input(pattern_text(object, name)))
  }
  if (is.matrix(object)) {
    return(matrix_input(object, name))
  }
  if (is.list(object) && length(object) > 0 && all(vapply(object, function(m) is.matrix(m) && is.numeric(m), NA))) {
    if (!is.null(unlist(lapply(object, dimnames)))) {
      refuse("A basis goes by position, not by names. Put each matrix in the order of the variables, and unname() it.")
    }
    return(text_input(json_array(vapply(object, json_rows, ""))))
  }
  refuse("`", name, "` must be a matrix, a tree of class phylo, or a list of matrices of numbers.")
}

pattern_text <- function(labels, name) {
  if (nrow(labels) != ncol(labels) || anyNA(labels) || any(grepl("[,/;\"\r\n]", c(labels, unlist(dimnames(labels)))))) {
    refuse("`", name, "` must be square, and its labels and names must have no NA, comma, semicolon, slash or quote.")
  }
  names <- matrix_names(labels, name)
  cells <- if (is.null(names)) labels else rbind(c("", names), cbind(names, labels))
  paste(apply(cells, 1, paste, collapse = ","), collapse = "\n")
}

# ape::write.tree() would round the lengths, and change the blanks and punctuation in names.
newick <- function(tree) {
  tips <- length(tree$tip.label)
  nodes <- tips + tree$Nnode
  parents <- tree$edge[, 1]
  children <- split(tree$edge[, 2], factor(parents, seq_len(nodes)))
  if (anyDuplicated(c(tips + 1, tree$edge[, 2])) || anyNA(tree$tip.label) || length(parents) != nodes - 1) {
    refuse("The tree is not valid. ape::checkValidPhylo() may tell why.")
  }
  text <- c(paste0("'", gsub("'", "''", as_utf8(tree$tip.label), fixed = TRUE), "'"), character(tree$Nnode))
  lengths <- character(nodes)
  if (!is.null(tree$edge.length)) {
    lengths[tree$edge[, 2]] <- sprintf(":%.17g", as.double(tree$edge.length))
  }
  # Level by level, since a recursion would overflow the stack on a deep tree.
  levels <- list(tips + 1)
  while (length(below <- unlist(children[levels[[length(levels)]]], use.names = FALSE)) > 0) {
    levels[[length(levels) + 1]] <- below[below > tips]
  }
  for (node in rev(unlist(levels))) {
    below <- children[[node]]
    text[node] <- paste0("(", paste0(text[below], lengths[below], collapse = ","), ")")
    text[below] <- ""
  }
  # This is the rule of ape::is.rooted(). The mark makes lincov warn that it takes the first node for the root.
  unrooted <- is.null(tree$root.edge) && length(children[[tips + 1]]) > 2
  paste0(if (unrooted) "[&U]", text[tips + 1], ";")
}
