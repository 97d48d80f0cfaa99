"""What every schema shares."""

from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationInfo, field_validator

from eigentau.amounts import in_base_unit


class Request(BaseModel):
    model_config = ConfigDict(
        extra="forbid", allow_inf_nan=False, use_attribute_docstrings=True, defer_build=True
    )

    @field_validator("*", mode="before")
    @classmethod
    def _with_a_unit(cls, value: Any, info: ValidationInfo) -> Any:
        """Any field that ends in `_s` or `_hz` takes text such as `1.5us` or `10 MHz`."""
        return in_base_unit(info.field_name or "", value)


class Reply(BaseModel):
    """Every field is always present, and none is null or NaN: LabVIEW parses into fixed shapes."""

    model_config = ConfigDict(
        allow_inf_nan=False,
        use_attribute_docstrings=True,
        defer_build=True,
        json_schema_serialization_defaults_required=True,
    )
