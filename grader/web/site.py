"""What a running server has: its store, and the address under which people reach it."""

from starlette.requests import Request

from grader.course.store.database import Store


def store_of(request: Request) -> Store:
    store: Store = request.app.state.store
    return store


def address_of(request: Request) -> str:
    return str(request.app.state.url or request.base_url).rstrip("/")
