"""The web as a corpus, through the JSON interface of the owner's SearXNG."""

from collections.abc import Iterator, Mapping, Sequence

import httpx
from pydantic import BaseModel, ValidationError

from grammars.errors import InputError, UnavailableError

QUERIES_A_CLASS = 4
TIMEOUT_SECONDS = 5
MAX_ANSWER_BYTES = 2 * 2**20


class _Result(BaseModel):
    title: str | None = None
    content: str | None = None


class _Answer(BaseModel):
    results: list[_Result]


class SearXNG:
    """A query is one of our patterns round the word: nothing else of a call is ever sent."""

    def __init__(self, url: str) -> None:
        try:
            base = httpx.URL(url)
        except httpx.InvalidURL:
            base = httpx.URL()
        if base.scheme not in ("http", "https") or not base.host:
            raise InputError("SPORTELLO_SEARXNG_URL must look like http://localhost:8888")
        self._url = base.copy_with(path=base.path.rstrip("/").removesuffix("/search") + "/search")

    def passages(self, word: str, queries: Mapping[str, Sequence[str]]) -> Iterator[str]:
        with httpx.Client(timeout=TIMEOUT_SECONDS) as client:
            for query in (query for each in queries.values() for query in each[:QUERIES_A_CLASS]):
                for result in self._search(client, query):
                    yield from filter(None, (result.title, result.content))

    def _search(self, client: httpx.Client, query: str) -> list[_Result]:
        parameters = {"q": f'"{query}"', "format": "json", "language": "it"}
        try:
            with client.stream("GET", self._url, params=parameters) as response:
                if response.status_code == httpx.codes.FORBIDDEN:
                    raise self._failure("403; add json to search.formats in its settings.yml")
                if not response.is_success:
                    raise self._failure(f"status {response.status_code}")
                body = b""
                for chunk in response.iter_bytes():
                    if len(body := body + chunk) > MAX_ANSWER_BYTES:
                        raise self._failure("its answer is too large")
            return _Answer.model_validate_json(body).results
        except httpx.HTTPError as error:
            raise self._failure(type(error).__name__) from error
        except ValidationError:
            raise self._failure("its answer is not SearXNG's JSON") from None

    def _failure(self, cause: str) -> UnavailableError:
        return UnavailableError(f"the search service at {self._url.host} failed ({cause})")
