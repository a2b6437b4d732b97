"""The `MONEH_*` environment variables."""

from pathlib import Path

from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from moneh.errors import InputError, describe


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="MONEH_", env_ignore_empty=True, frozen=True)

    kafka: str | None = Field(None, description="Brokers as host:port, with commas between. Unset means embedded")
    redis_url: str = Field("redis://127.0.0.1:6379/0", description="The Redis server that goes with Kafka")
    namespace: str = Field("moneh", pattern=r"^[A-Za-z0-9-]{1,60}$", description="Starts each topic, group and key")
    partitions: int = Field(8, ge=1, le=1024, description="Partitions of each topic. Fixed once there is data")
    replicas: int = Field(1, ge=1, description="Copies that Kafka keeps of each topic that Moneh creates")
    session_timeout_seconds: float = Field(20, ge=1, description="How long Kafka waits before it replaces a worker")
    data: Path = Field(Path("moneh-data"), description="Where the embedded `moneh up` keeps its state")
    tariffs: Path | None = Field(None, description="A folder of your own tariff editions")
    host: str = Field("127.0.0.1", description="The address that the gateway listens on")
    port: int = Field(8040, ge=0, le=65535, description="The gateway's port")
    url: str | None = Field(None, description="Where commands find the gateway; by default on loopback, at its port")
    tokens: Path | None = Field(None, description="The file that `moneh token` writes. With it, callers need a token")
    token: SecretStr | None = Field(None, description="The token that commands show to the gateway")
    max_pending_bytes: int = Field(
        200_000_000, ge=1, description="Bytes of requests that a gateway holds at once. Past it, senders get 503"
    )

    @property
    def gateway_url(self) -> str:
        return self.url or f"http://127.0.0.1:{self.port}"


def load_settings(**overrides: object) -> Settings:
    """The environment's settings, under any overrides that are not `None`."""
    try:
        return Settings(**{name: value for name, value in overrides.items() if value is not None})  # type: ignore[arg-type]
    except ValidationError as error:
        raise InputError(f"a MONEH_ setting is wrong: {describe(error)}. See docs/settings.md") from None
