"""The log file. Private."""

import logging
from logging.handlers import RotatingFileHandler
from pathlib import Path

import platformdirs


def log_path() -> Path:
    return platformdirs.user_log_path("gpsoac", appauthor=False) / "gpsoac.log"


def start_logging() -> None:
    """Send the application's log to the file, and never to the terminal."""
    logger = logging.getLogger("gpsoac_gui")
    if logger.handlers:
        return
    handler: logging.Handler
    try:
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_path(), maxBytes=1 << 20, backupCount=1, encoding="utf-8", errors="replace")
    except OSError:
        handler = logging.NullHandler()
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    logging.raiseExceptions = False  # a full disk must not put a traceback on the terminal
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
