"""Keeps other people's web pages from using the service through a visitor's browser.

A page can make a browser post to any address, and can point its own host name at 127.0.0.1 to read
the answers too. It cannot forge `Origin`, `Host` or `Sec-Fetch-Site`.
"""

import re
import socket
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers
from starlette.types import Scope

from api_schemas.problems import ProblemError
from service.settings import Settings

# Over plain HTTP, a page's GET from its own origin has no other mark of a browser.
_BROWSER = re.compile(r"Mozilla/(?!.*PowerShell)")


def _host_name(authority: str) -> str:
    try:
        return (urlsplit(f"//{authority}").hostname or "").rstrip(".")
    except ValueError:
        return authority


def _is_address(name: str, *, loopback: bool = False) -> bool:
    try:
        address = ip_address(name.removeprefix("::ffff:"))
    except ValueError:
        return False
    return address.is_loopback or not loopback


class BrowserPolicy:
    def __init__(self, settings: Settings) -> None:
        self._origins, self._has_keys = settings.origins, bool(settings.keys)
        self._always_check_host = bool(settings.hosts)
        named = [*settings.hosts, *(origin.partition("://")[2] for origin in self._origins)]
        own = ["localhost", settings.host, socket.gethostname()]
        self._hosts = {_host_name(name) for name in (*named, *own)}

    def check(self, scope: Scope, headers: Headers) -> None:
        origin, site = headers.get("origin"), headers.get("sec-fetch-site")
        if origin is None and site is None and not _BROWSER.match(headers.get("user-agent", "")):
            return
        if not self._is_own_host(scope, headers.get("host", "")):
            detail = (
                "A browser reached this service under a host name that is not its own. "
                "Name it in EIGENTAU_ALLOWED_HOSTS, or set EIGENTAU_API_KEYS."
            )
            raise ProblemError(403, "foreign-host", detail, "Host")
        if not self._is_welcome(scope, headers):
            detail = (
                "A page from another origin may not use this service. "
                "To let it, name that origin in EIGENTAU_ALLOWED_ORIGINS."
            )
            raise ProblemError(403, "foreign-origin", detail, "Origin")

    def _is_own_host(self, scope: Scope, host: str) -> bool:
        on_loopback = _is_address((scope.get("server") or ("",))[0], loopback=True)
        if self._has_keys or not (on_loopback or self._always_check_host):
            return True  # a key keeps such a page out, and a proxy in front has a name of its own
        name = _host_name(host)
        return name in self._hosts or name.endswith(".localhost") or _is_address(name)

    def _is_welcome(self, scope: Scope, headers: Headers) -> bool:
        site = headers.get("sec-fetch-site")
        if site == "same-origin":  # the browser knows best: a proxy may have changed Host
            return True
        if (origin := headers.get("origin")) is not None:
            is_own = origin.lower().partition("://")[2] == headers.get("host", "").lower()
            return origin.lower() in self._origins or (is_own and site in (None, "none"))
        if site in (None, "none"):
            return True
        # A link that the user follows is welcome. An image or a frame names its page in Referer.
        if scope["method"] in ("GET", "HEAD") and headers.get("sec-fetch-dest") == "document":
            return True
        return "/".join(headers.get("referer", "").lower().split("/")[:3]) in self._origins
