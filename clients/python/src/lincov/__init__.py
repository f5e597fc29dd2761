"""Global maximum likelihood for linear covariance models.

The work is done by the program lincov, which this package starts once and keeps running.

>>> fit = lincov.fit(frame, "toeplitz")
>>> fit.theta, fit.sigma, fit.log_likelihood, fit.guarantee
"""

from ._commands import compare, critical_points, degree, fit
from ._errors import InvalidInputError, LincovError, LincovWarning, NoEstimateError, NotInstalledError, ServerError
from ._results import Comparison, CriticalPoint, CriticalPoints, Degree, Estimate, Fit, Summary
from ._session import shutdown

__all__ = [
    "Comparison",
    "CriticalPoint",
    "CriticalPoints",
    "Degree",
    "Estimate",
    "Fit",
    "InvalidInputError",
    "LincovError",
    "LincovWarning",
    "NoEstimateError",
    "NotInstalledError",
    "ServerError",
    "Summary",
    "compare",
    "critical_points",
    "degree",
    "fit",
    "shutdown",
]
