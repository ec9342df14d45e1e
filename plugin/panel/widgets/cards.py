"""The findings, worst first, each on a card with its remedies."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QScrollArea, QVBoxLayout, QWidget

from ....algorithms.findings import Remedy
from ...language import later, tr
from ...palette import GREY, ORANGE, RED
from ..entries import Entry
from ..remedies import offered
from ..review import Change, Review

AT_ONCE = 40
_SEVERITIES = {"fault": (later("Fault"), RED), "warning": (later("Warning"), ORANGE), "note": (later("Note"), GREY)}


def plain_label(text: str = "") -> QLabel:
    """Messages quote the user's data, which must not be taken for markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setMinimumWidth(60)
    return label


def frame_style(colour: str) -> str:
    return f"#card {{ border: 1px solid palette(mid); border-left: 5px solid {colour}; background: palette(base); }}"


class Card(QFrame):
    clicked = pyqtSignal()

    def __init__(self, entry: Entry):
        super().__init__()
        word, colour = _SEVERITIES.get(entry.severity, _SEVERITIES["note"])
        self.entry, self.buttons, self.undo = entry, list[QPushButton](), QPushButton()
        self.setObjectName("card")
        self.setStyleSheet(frame_style(colour))
        column, self.row = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(10, 4, 6, 4)
        column.setSpacing(3)
        column.addWidget(plain_label(f"{tr(word)} · {entry.message}"))
        column.addLayout(self.row)
        self.row.addWidget(self.undo)
        self.row.addStretch()
        self.undo.hide()
        if entry.rows or entry.points or not entry.place.isEmpty():
            self.setCursor(Qt.CursorShape.PointingHandCursor)

    def add_button(self, text: str) -> QPushButton:
        self.buttons.append(QPushButton())
        _caption(self.buttons[-1], text)
        self.row.insertWidget(len(self.buttons), self.buttons[-1])
        return self.buttons[-1]

    def show_change(self, change: Change | None) -> None:
        _caption(self.undo, tr("Undo: {}").format(change.title) if change else "")
        self.undo.setVisible(change is not None)
        for button in self.buttons:
            button.setVisible(change is None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()


def _caption(button: QPushButton, text: str) -> None:
    button.setText(text.replace("&", "&&"))
    button.setToolTip(text)
    button.setMinimumWidth(60)


class Cards(QScrollArea):
    chosen = pyqtSignal(object)  # an entry
    mended = pyqtSignal(object, object, str)  # an entry, a remedy and its title
    undone = pyqtSignal(object)  # a change

    def __init__(self, review: Review):
        super().__init__()
        self.review, self.cards = review, list[Card]()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def renew(self) -> None:
        if old := self.takeWidget():
            old.deleteLater()
        page, self.more, self.cards = QWidget(), QPushButton(), []
        self.column = QVBoxLayout(page)
        self.column.setContentsMargins(4, 4, 4, 4)
        self.column.setSpacing(4)
        self.column.addWidget(self.more)
        if self.review.facts and not self.review.entries:
            self.column.addWidget(plain_label(tr("The run found nothing to report.")))
        self.column.addStretch()
        self.more.clicked.connect(self._add_cards)
        self._add_cards()
        self.setWidget(page)

    def _add_cards(self) -> None:
        for entry in self.review.entries[len(self.cards) : len(self.cards) + AT_ONCE]:
            card = Card(entry)
            card.clicked.connect(partial(self.chosen.emit, entry))
            card.undo.clicked.connect(partial(self._undo, entry))
            for title, remedy in offered(entry, self.review.job):
                card.add_button(title).clicked.connect(partial(self._mend, entry, remedy, title))
            self.column.insertWidget(len(self.cards), card)
            self.cards.append(card)
        left = len(self.review.entries) - len(self.cards)
        self.more.setText(tr("and {} more").format(f"{left:,}"))
        self.more.setVisible(bool(left))

    def _mend(self, entry: Entry, remedy: Remedy, title: str, checked: bool = False) -> None:
        self.mended.emit(entry, remedy, title)

    def _undo(self, entry: Entry, checked: bool = False) -> None:
        self.undone.emit(self._change(entry))

    def _change(self, entry: Entry) -> Change | None:
        return next((change for change in self.review.history if change.entry is entry), None)

    def show_changes(self) -> None:
        for card in self.cards:
            card.show_change(self._change(card.entry))
