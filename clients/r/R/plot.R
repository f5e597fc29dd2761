# plot() of a fit.

plot.lincov <- function(x, which = if (is.null(x$formula)) "covariance" else "residuals", ...) {
  if (check_choice(which, c("residuals", "covariance")) == "residuals") plot_residuals(x, ...) else plot_sigmas(x, ...)
  invisible(x)
}

plot_residuals <- function(fit, xlab = "Fitted values", ylab = NULL, ...) {
  scaled <- !is.null(fit$sigma)
  graphics::plot(
    fitted(fit), residuals(fit, if (scaled) "pearson" else "response"),
    xlab = xlab, ylab = ylab %||% if (scaled) "Standardised residuals" else "Residuals", ...
  )
  graphics::abline(h = 0, col = "grey50")
}

plot_sigmas <- function(fit, main = names(sigmas), ...) {
  if (is.null(fit$sigma)) {
    refuse("A fit holds its covariance matrix for at most 1000 variables.")
  }
  sigmas <- titled_sigmas(fit)
  margin <- 1.5 + min(10, max(nchar(fit$variables, "width")) / 2)
  settings <- list(mar = c(margin, margin, 3, 6), mfrow = rev(grDevices::n2mfrow(length(sigmas))))
  # One matrix keeps its place in the user's own layout.
  previous <- graphics::par(settings[seq_len(min(2, length(sigmas)))])
  on.exit(graphics::par(previous))
  limit <- max(abs(unlist(sigmas)))
  Map(function(sigma, title) heat_map(sigma, limit, main = title, ...), sigmas, main)
}

# Draws a matrix as it is printed, on a scale from -limit to limit that is white at 0.
heat_map <- function(matrix, limit, col = grDevices::hcl.colors(101, "Blue-Red 3"), xlab = "", ylab = "", ...) {
  size <- nrow(matrix)
  edges <- 0:size + 0.5
  graphics::image(
    edges, edges, matrix[, size:1, drop = FALSE],
    zlim = c(-limit, limit), col = col, axes = FALSE, xlab = xlab, ylab = ylab, ...
  )
  graphics::axis(1, seq_len(size), colnames(matrix), las = 2, tick = FALSE)
  graphics::axis(2, seq_len(size), rev(rownames(matrix)), las = 2, tick = FALSE)
  graphics::box()
  steps <- seq(0.5, size + 0.5, length.out = length(col) + 1)
  left <- size + 0.5 + graphics::xinch(0.15)
  right <- left + graphics::xinch(0.15)
  graphics::rect(left, utils::head(steps, -1), right, steps[-1], col = col, border = NA, xpd = NA)
  ticks <- Filter(function(tick) abs(tick) <= limit, pretty(c(-limit, limit)))
  graphics::axis(4, 0.5 + size * (ticks + limit) / (2 * limit), ticks, pos = right, las = 2, lwd = 0, lwd.ticks = 1)
}
