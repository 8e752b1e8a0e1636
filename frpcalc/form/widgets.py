"""ipywidgets, with the form's classes of style."""

from collections.abc import Callable

import ipywidgets as w  # type: ignore[import-untyped]

__all__ = ["box", "button", "classed", "discard", "w"]


def classed(widget: w.DOMWidget, *names: str) -> w.DOMWidget:
    for name in names:
        widget.add_class(f"frp-{name}")
    return widget


def box(name: str, *children: w.DOMWidget) -> w.Box:
    return classed(w.Box(children), name)


def button(label: str, tooltip: str, action: Callable[[], object], icon: str = "") -> w.Button:
    made = classed(w.Button(description=label, tooltip=tooltip, icon=icon), "button" if label else "icon")
    made.on_click(lambda _: action())
    return made


def discard(widget: w.Widget) -> None:
    """A widget lasts in the kernel and in the page until it is closed, and so do its parts."""
    for part in (*getattr(widget, "children", ()), getattr(widget, "layout", None), getattr(widget, "style", None)):
        if part is not None:
            discard(part)
    widget.close()
