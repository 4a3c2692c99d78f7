"""Hand the metadata in settings.ini to setuptools."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser(delimiters=["="])
parser.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
settings = parser["DEFAULT"]


def lines(key: str) -> list[str]:
    return settings[key].strip().splitlines()


setup(
    version=settings["version"],
    description=settings["description"],
    author=settings["author"],
    keywords=settings["keywords"].split(),
    classifiers=lines("classifiers"),
    install_requires=lines("requirements"),
    extras_require={
        "dask": lines("dask_requirements"),
        "parquet": lines("parquet_requirements"),
        "dev": lines("dev_requirements") + lines("dask_requirements"),
    },
    entry_points={"console_scripts": lines("console_scripts")},
    # cqcompare._dev (studies, benchmarks, site checks) needs the checkout and is not shipped.
    packages=find_packages(include=["cqcompare*"], exclude=["cqcompare._dev"]),
    include_package_data=False,
    package_data={"cqcompare": ["py.typed", "data/*"]},
)
