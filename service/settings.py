"""Settings, from environment variables named EIGENTAU_ and the field in capitals."""

import os
import re
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, SecretStr, ValidationInfo, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from api_schemas.status import Limits
from eigentau.amounts import in_base_unit
from worker.store.connection import check_url

PATH_PREFIX = r"(/[A-Za-z0-9_~-][A-Za-z0-9._~@-]*)*/?"  # never another host, nor markup


def _default_data_dir() -> Path:
    """With `~` left in: a user may have no home, and only the embedded Redis needs one."""
    return Path(os.environ.get("XDG_DATA_HOME") or "~/.local/share") / "eigentau"


def _listed(text: str) -> list[str]:
    return text.lower().replace(",", " ").split()


class Settings(BaseSettings, Limits):
    model_config = SettingsConfigDict(
        env_prefix="EIGENTAU_", env_ignore_empty=True, extra="ignore", hide_input_in_errors=True
    )

    host: str = "127.0.0.1"
    port: int = Field(8000, ge=1, le=65535)
    root_path: str = ""
    data_dir: Path = Field(default_factory=_default_data_dir)
    redis_url: str = Field("", pattern=r"^$|^(rediss?|unix)://", repr=False)
    api_keys: SecretStr = SecretStr("")
    allowed_origins: str = ""
    allowed_hosts: str = ""
    quick_workers: int = Field(1, ge=1)
    heavy_workers: int = Field(1, ge=1)
    log_level: Annotated[
        Literal["debug", "info", "warning", "error"], BeforeValidator(str.lower)
    ] = "info"

    @field_validator(*Limits.model_fields, mode="before")
    @classmethod
    def _with_a_unit(cls, value: Any, info: ValidationInfo) -> Any:
        return in_base_unit(info.field_name or "", value)

    @field_validator(*Limits.model_fields)
    @classmethod
    def _positive(cls, value: float) -> float:
        if value <= 0:
            raise ValueError("a limit must be greater than zero")
        return value

    @field_validator("api_keys")
    @classmethod
    def _holds_a_key(cls, value: SecretStr) -> SecretStr:
        if value.get_secret_value() and not value.get_secret_value().replace(",", " ").split():
            raise ValueError("it is set but holds no key")  # never fall open by a slip
        return value

    @field_validator("redis_url")
    @classmethod
    def _is_a_url(cls, value: str) -> str:
        if value:
            check_url(value)
        return value

    @field_validator("root_path")
    @classmethod
    def _holds_a_path(cls, value: str) -> str:
        if not re.fullmatch(PATH_PREFIX, value):
            raise ValueError("give the path under which a proxy serves the API, such as /clocks")
        return value

    @field_validator("allowed_origins")
    @classmethod
    def _holds_origins(cls, value: str) -> str:
        if not all(re.fullmatch(r"[a-z][a-z+.-]*://[^/*]+/?", item) for item in _listed(value)):
            raise ValueError("give origins between commas, such as https://lab.example:8443")
        return value

    @field_validator("allowed_hosts")
    @classmethod
    def _holds_hosts(cls, value: str) -> str:
        if re.search(r"[/*]", value):
            raise ValueError("give host names between commas, such as clocks.lab.example")
        return value

    @property
    def origins(self) -> list[str]:
        """As a browser writes them, with no default port."""
        origins = (item.rstrip("/") for item in _listed(self.allowed_origins))
        return [re.sub(r"^(http://.*):80$|^(https://.*):443$", r"\1\2", item) for item in origins]

    @property
    def hosts(self) -> list[str]:
        return _listed(self.allowed_hosts)

    @property
    def keys(self) -> list[bytes]:
        return self.api_keys.get_secret_value().replace(",", " ").encode().split()

    @property
    def limits(self) -> Limits:
        return Limits(**self.model_dump(include=set(Limits.model_fields)))
