"""The part of the map that is on screen, and quick ways to draw on it. Layers draw in pixels."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from gpsoac_gui.model.geometry import Floats

_FAR = 1e6  # pixels; Qt's rasteriser gives up on lines that reach much further


@dataclass(frozen=True)
class Frame:
    left: float  # of the plane
    top: float
    zoom: float  # pixels for one unit
    width: int
    height: int

    def pixels(self, plane: Floats) -> Floats:
        return np.asarray((plane - (self.left, self.top)) * (self.zoom, -self.zoom))

    def plane(self, point: QPointF) -> Floats:
        return np.array([self.left + point.x() / self.zoom, self.top - point.y() / self.zoom])

    def shows(self, pixels: Floats) -> NDArray[np.bool_]:
        return (pixels[:, 0] >= 0) & (pixels[:, 0] < self.width) & (pixels[:, 1] >= 0) & (pixels[:, 1] < self.height)

    def crossing(self, lines: Floats) -> NDArray[np.bool_]:
        """Which lines, given as x1, y1, x2, y2, may cross the screen."""
        x1, y1, x2, y2 = lines.T
        beside = ((x1 < 0) & (x2 < 0)) | ((x1 > self.width) & (x2 > self.width))
        return np.asarray(~(beside | ((y1 < 0) & (y2 < 0)) | ((y1 > self.height) & (y2 > self.height))))


def pen(colour: QColor | str, width: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    """A width of 0 is one pixel of the device, which is by far the quickest to draw."""
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def draw_lines(painter: QPainter, lines: Floats, with_pen: QPen) -> None:
    if len(lines):
        array = PrimitiveArray(QLineF, 4)
        array.resize(len(lines))
        array.ndarray()[:] = lines if np.abs(lines).max() < _FAR else _shortened(lines)
        painter.setPen(with_pen)
        painter.drawLines(*array.drawargs())


def _shortened(lines: Floats) -> Floats:
    """Keep the stretch of each line that is nearest to the screen."""
    start, along = lines[:, :2], lines[:, 2:] - lines[:, :2]
    length = np.maximum(np.hypot(*along.T), 1e-9)
    nearest = np.clip(-(start * along).sum(axis=1) / length**2, 0, 1)
    shares = [np.clip(nearest + side * 2e4 / length, 0, 1)[:, None] for side in (-1, 1)]
    return np.clip(np.hstack([start + share * along for share in shares]), -_FAR, _FAR)


def draw_dots(painter: QPainter, pixels: Floats, colour: QColor | str, size: float) -> None:
    if len(pixels):
        painter.setPen(pen(colour, size))
        painter.drawPoints(polygon(pixels))


def polygon(pixels: Floats) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in np.clip(pixels, -_FAR, _FAR).tolist()])


def draw_arrows(painter: QPainter, lines: Floats, colour: QColor | str, at: float = 0.5, size: float = 5.0) -> None:
    along = lines[:, 2:] - lines[:, :2]
    middles, along = lines[:, :2] + at * along, size * along / np.maximum(np.hypot(*along.T), 1e-9)[:, None]
    across = 0.8 * along[:, ::-1] * (1, -1)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    for corners in np.stack([middles + along, middles - along + across, middles - along - across], axis=1):
        painter.drawPolygon(polygon(corners))


def draw_tag(painter: QPainter, centre: Floats, text: str, fore: QColor | str, back: QColor | str) -> QRectF:
    box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 10, painter.fontMetrics().height() + 2)
    box.moveCenter(QPointF(*centre))
    painter.setPen(pen(fore))
    painter.setBrush(QColor(back))
    painter.drawRoundedRect(box, 4, 4)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    return box


def distances_to_lines(point: Floats, lines: Floats) -> Floats:
    offset, along = point - lines[:, :2], lines[:, 2:] - lines[:, :2]
    share = np.clip((offset * along).sum(axis=1) / np.maximum((along**2).sum(axis=1), 1e-12), 0, 1)
    return np.asarray(np.hypot(*(offset - share[:, None] * along).T))


def lines_through(points: Floats) -> Floats:
    return np.hstack([points[:-1], points[1:]])
