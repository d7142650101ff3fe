"""Encodings, compression, paths and limits."""

import bz2
import gzip
import io
import lzma
import subprocess
import sys
import tracemalloc
import zipfile

import pytest

from ftviz.core.errors import InputError
from ftviz.core.limits import MAX_FILE_BYTES
from ftviz.formats.reading import read_path
from tests.formats.described import check, described, read

TEXT = "from,to\nZoë,b\nb,c\n"
GRAPH = "Zoë~b | b~c"


def zipped(**members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r", "\r\n", "\r\r\n"])
def test_any_unicode_encoding_and_line_end_is_read(encoding, line_end):
    check(TEXT.replace("\n", line_end).encode(encoding), GRAPH)


def test_a_code_page_is_assumed_with_a_warning_or_given():
    check(TEXT.encode("cp1252"), GRAPH, "--encoding")
    check("Юля b\n".encode("cp1251"), "b~Юля", encoding="cp1251")
    check("Zoë Zoé\n".encode() + b"Zo\xc3\xab \xe9\n", "Zoé~Zoë | Zoë~é", "Line 2")
    for encoding in ("ascii", "nonsense", "hex"):
        with pytest.raises(InputError, match="--encoding"):
            read(TEXT, encoding=encoding)


def test_xml_declares_its_own_encoding():
    xml = '<?xml version="1.0" encoding="GBK"?><graphml><graph><node id="图"/></graph></graphml>'
    check(xml.encode("gbk"), "图")


def test_a_markdown_fence_is_dropped():
    check(f"```csv\n{TEXT}```\n", GRAPH)


@pytest.mark.parametrize(
    "pack", [gzip.compress, bz2.compress, lzma.compress, lambda data: zipped(g=data, README=b"x")]
)
def test_compressed_files_are_opened_unless_cut_off(pack):
    packed = pack(TEXT.encode())
    check(packed, GRAPH)
    with pytest.raises(InputError, match="cut off"):
        read(packed[:-9])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (bytes(range(256)), "binary"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "xlsx"),
        (zipped(a=b"1 2", b=b"2 3"), "one graph file"),
    ],
)
def test_what_is_no_graph_file_is_named(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_path_is_read_or_its_fault_named(tmp_path):
    (file := tmp_path / "g.csv").write_text(TEXT, encoding="utf-8")
    assert described(read_path(file).graph) == GRAPH
    with (huge := tmp_path / "huge").open("wb") as stream:
        stream.truncate(MAX_FILE_BYTES + 1)
    for path, message in ((tmp_path, "folder"), (tmp_path / "x", "no file"), (huge, "50 MB")):
        with pytest.raises(InputError, match=message):
            read_path(path)


MANY = " ".join(f"v{i}" for i in range(2100))
PAST_A_LIMIT = {
    "Gset": "999999999 1\n1 2 1\n",
    "Gset edges": "9000 9000000\n1 2 1\n",
    "DIMACS": "p edge 999999999 1\ne 1 2\n",
    "Matrix Market": "%%MatrixMarket matrix array real general\n999999999 999999999\n1\n",
    "Pajek": "*Vertices 999999999\n",
    "SNAP": "# Nodes: 999999999 Edges: 1\n1 2\n",
    "KONECT": "% bip unweighted\n% 1 999999999 2\n1 2\n",
    "sparse6": ":~~~~~~~~\n",
    "JSON count": '{"n": 999999999, "edges": []}',
    "JSON nesting": "[" * 100_000,
    "GML nesting": "graph [ " + "a [ " * 100_000,
    "XML nesting": "<graphml>" + "<a>" * 100_000,
    "DOT nesting": "graph " + "{" * 100_000,
    "DOT product": f"graph {{ {{{MANY}}} -- {{{MANY}}} }}",
    "XML entities": '<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml/>',
}


@pytest.mark.parametrize("kind", PAST_A_LIMIT)
def test_a_refusal_at_a_limit_needs_little_memory(kind):
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=r"limit|nested|entities"):
            read(PAST_A_LIMIT[kind])
        assert tracemalloc.get_traced_memory()[1] < 5 * 2**20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("pack", [lambda data: gzip.compress(data, 1), lambda data: zipped(g=data)])
def test_the_size_limit_holds_once_unpacked(pack):
    with pytest.raises(InputError, match="once unpacked"):
        read(pack(b" " * (MAX_FILE_BYTES + 1)))


def test_undeclared_vertices_stop_at_the_limit():
    with pytest.raises(InputError, match="200,000 vertices"):
        read("".join(f"a{i} b{i}\n" for i in range(100_001)))


def test_reading_text_loads_no_heavy_library():
    script = (
        "import sys; from ftviz.formats.reading import read_bytes; read_bytes(b'a b');"
        "print({'openpyxl', 'pandas', 'networkx', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
