"""Fetch XYZ tiles as OpenStreetMap's tile policy asks. Nothing here ever waits for the network."""

import re
import time
from collections import OrderedDict
from typing import NamedTuple

import platformdirs
from PySide6.QtCore import QBuffer, QDateTime, QIODevice, QObject, QTimer, QUrl, Signal
from PySide6.QtGui import QImage, QImageReader
from PySide6.QtNetwork import (
    QNetworkAccessManager,
    QNetworkCacheMetaData,
    QNetworkDiskCache,
    QNetworkReply,
    QNetworkRequest,
)

from gpsoac_gui import __version__

Tile = tuple[int, int, int]  # zoom, x, y

USER_AGENT = f"GPSO-AC/{__version__} (desktop route planner)"
_CONNECTIONS = 2
_IN_MEMORY, _ON_DISK, _MOST_BYTES, _MOST_PIXELS = 300, 200 << 20, 2 << 20, 1024
_TIMEOUT_MS, _RETRY_SECONDS, _DEFAULT_DAYS = 15_000, 60, 7


class TileServer(NamedTuple):
    url: str = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
    credit: str = "© OpenStreetMap contributors"

    @property
    def fault(self) -> str:
        if not re.match(r"https?://[^/\s]", self.url) or not all(f"{{{part}}}" in self.url for part in "zxy"):
            return "The URL must start with http:// or https:// and contain {z}, {x} and {y}."
        return "" if self.credit else "Give the attribution that the server asks for."


class _Cache(QNetworkDiskCache):
    def prepare(self, about: QNetworkCacheMetaData) -> QIODevice:
        """A tile that does not say when it expires is kept for a week."""
        if not about.expirationDate().isValid():
            about.setExpirationDate(QDateTime.currentDateTimeUtc().addDays(_DEFAULT_DAYS))
        return super().prepare(about)


class Tiles(QObject):
    changed = Signal()

    def __init__(self, server: TileServer, parent: QObject) -> None:
        super().__init__(parent)
        self.server = server
        self.images: OrderedDict[Tile, QImage] = OrderedDict()
        self._network, cache = QNetworkAccessManager(self), _Cache(self)
        cache.setCacheDirectory(str(platformdirs.user_cache_path("gpsoac", appauthor=False) / "tiles"))
        cache.setMaximumCacheSize(_ON_DISK)
        self._network.setCache(cache)
        self._network.finished.connect(self._arrive)
        self._wanted: list[Tile] = []
        self._flying: dict[QNetworkReply, Tile] = {}
        self._retry: dict[Tile, float] = {}
        self._quiet_until = 0.0
        self._settle = QTimer(self, singleShot=True, interval=120)  # what only flies past is not fetched
        self._settle.timeout.connect(self._fetch)

    @property
    def failing(self) -> bool:
        return any(tile in self._retry for tile in self._wanted) or time.monotonic() < self._quiet_until

    def want(self, tiles: list[Tile]) -> None:
        """Name the tiles on screen, the most needed first."""
        for tile in tiles:
            if tile in self.images:
                self.images.move_to_end(tile)
        if tiles != self._wanted or not self._settle.isActive():
            self._wanted = tiles
            self._settle.start()

    def shut_down(self) -> None:
        self._wanted = []
        self._fetch()

    def _fetch(self) -> None:
        now = time.monotonic()
        for reply, tile in list(self._flying.items()):
            if tile not in self._wanted:
                del self._flying[reply]
                reply.abort()
        for tile in self._wanted if now >= self._quiet_until else ():
            needed = tile not in self.images and tile not in self._flying.values() and now >= self._retry.get(tile, 0)
            if needed and len(self._flying) < _CONNECTIONS:
                self._request(tile)

    def _request(self, tile: Tile) -> None:
        url = self.server.url.replace("{s}", "a")
        for part, number in zip("zxy", tile, strict=True):
            url = url.replace(f"{{{part}}}", str(number))
        request = QNetworkRequest(QUrl(url))
        request.setHeader(QNetworkRequest.KnownHeaders.UserAgentHeader, USER_AGENT)
        request.setTransferTimeout(_TIMEOUT_MS)
        reply = self._network.get(request)
        reply.downloadProgress.connect(self._limit_size)
        self._flying[reply] = tile

    def _limit_size(self, received: int, total: int) -> None:
        if max(received, total) > _MOST_BYTES and isinstance(reply := self.sender(), QNetworkReply):
            reply.abort()

    def _arrive(self, reply: QNetworkReply) -> None:
        reply.deleteLater()
        tile = self._flying.pop(reply, None)
        if tile is None:
            return
        image = _decoded(reply) if reply.error() == QNetworkReply.NetworkError.NoError else QImage()
        if image.isNull():
            self._retry[tile] = time.monotonic() + _RETRY_SECONDS
            self._network.cache().remove(reply.url())
            if reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute) in (403, 429, 503):
                self._quiet_until = self._retry[tile]  # the server has asked to be left alone
        else:
            self._retry.pop(tile, None)
            self.images[tile] = image
            if len(self.images) > _IN_MEMORY:
                self.images.popitem(last=False)
        self.changed.emit()
        if not self._settle.isActive():
            self._fetch()


def _decoded(reply: QNetworkReply) -> QImage:
    buffer = QBuffer()
    buffer.setData(reply.readAll())
    reader = QImageReader(buffer)
    size = reader.size()
    return (
        reader.read()
        if min(size.width(), size.height()) > 0 and max(size.width(), size.height()) <= _MOST_PIXELS
        else QImage()
    )
