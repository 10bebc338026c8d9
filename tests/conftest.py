import os
import sysconfig

from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# So that `dyckmatrix` and `python` are this environment's, though it may not be activated.
os.environ["PATH"] = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
# The tests start the package hundreds of times, and should not compile it anew each time.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
