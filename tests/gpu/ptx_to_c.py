"""Translates nvcc's PTX to C, so that the emulated runtime can launch it.

Usage: ptx_to_c.py INPUT.ptx OUTPUT.c

It knows the scalar instructions that driftwell's kernels compile to, and refuses anything else.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

STORAGE = {"16": "u16", "32": "u32", "64": "u64"}
INTEGER = "[usb](?:16|32|64)"
SPECIAL = {"tid": "threadIdx", "ctaid": "blockIdx", "ntid": "blockDim"}
OPERATORS = {"add": "+", "sub": "-", "mul": "*", "div": "/", "rem": "%"}
OPERATORS |= {"and": "&", "or": "|", "xor": "^"}
COMPARISONS = {"eq": "==", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
FLOAT = "f(?:32|64)"
FLOAT_FUNCTIONS = {
    "abs": "fabs({0})",
    "neg": "-{0}",
    "copysign": "copysign({1}, {0})",
    "min": "fmin({0}, {1})",
    "max": "fmax({0}, {1})",
    "add.rn": "{0} + {1}",
    "sub.rn": "{0} - {1}",
    "mul.rn": "{0} * {1}",
    "div.rn": "{0} / {1}",
    "rcp.rn": "1 / {0}",
    "sqrt.rn": "sqrt({0})",
}


class UnknownPtxError(Exception):
    """PTX that the translator does not understand."""


def c_type(kind: str) -> str:
    return {"pred": "bool"}.get(kind, kind.replace("b", "u"))


def name_of(register: str) -> str:
    if not re.fullmatch(r"%[a-zA-Z]+\d*", register):
        raise UnknownPtxError(f"register {register}")
    return "r_" + register[1:]


def float_kind(register: str) -> str | None:
    """The type of a register, if it holds a floating-point number."""
    if register.startswith("%f"):
        return "f64" if register.startswith("%fd") else "f32"
    return None


def recast(expression: str, held: str | None, wanted: str | None) -> str:
    """The same bits as another type. Any integer's may be None."""
    held, wanted = (kind if kind in ("f32", "f64") else None for kind in (held, wanted))
    if held == wanted:
        return expression
    bits = f"bits_of_{held}({expression})" if held else expression
    return f"{wanted}_of_bits({bits})" if wanted else bits


def value(operand: str, kind: str) -> str:
    """An operand read as the given PTX type."""
    if match := re.fullmatch(r"%(tid|ctaid|ntid)\.([xyz])", operand):
        return f"{SPECIAL[match[1]]}.{match[2]}"
    if re.fullmatch(r"0d[0-9A-F]{16}|0f[0-9A-F]{8}", operand):
        return recast(f"0x{operand[2:]}ULL", None, kind)
    if re.fullmatch(r"-?\d+", operand) and kind[0] != "f":
        return f"({c_type(kind)}){int(operand) % 2**64}ULL"
    if re.fullmatch(r"\w*(param_?|retval|__local_depot)\d+", operand):
        return f"(u64){operand}"
    return f"({c_type(kind)}){recast(name_of(operand), float_kind(operand), kind)}"


def assign(target: str, kind: str, expression: str) -> str:
    """Stores an expression of a PTX type in a register, which may be wider or of other bits."""
    typed = f"({c_type(kind)})({expression})"
    return f"{name_of(target)} = {recast(typed, kind, float_kind(target))};"


def access(operation: str, space: str, kind: str, operands: list[str]) -> str:
    place, registers = (operands[-1], operands[:-1])
    if operation == "st":
        place, registers = operands[0], operands[1:]
    match = re.fullmatch(r"\[([%\w]+)(?:\+(-?\d+))?\]", place)
    if not match:
        raise UnknownPtxError(f"address {place}")
    lines = [f"const u64 at = {value(match[1], 'u64')} + (u64)({match[2] or 0});"]
    for k, register in enumerate(registers):
        address = f"at + {k * int(kind[1:]) // 8}"
        cell = f"PTX_AT({c_type(kind)}, {address})"
        if space == "global":
            lines.append(f"ptx_count_access({address}, {int(operation == 'st')});")
        stored = f"{cell} = {value(register, kind)};"
        lines.append(assign(register, kind, cell) if operation == "ld" else stored)
    return "{ " + " ".join(lines) + " }"


def comparison(test: str, kind: str, a: str, b: str) -> str:
    plain = f"{a} {COMPARISONS[test[:2]]} {b}"
    if kind[0] != "f":
        return plain
    unordered = f"isunordered({a}, {b})"
    return f"{unordered} || {plain}" if len(test) == 3 else f"!{unordered} && {plain}"


def integer(name: str, kind: str, sources: list[str]) -> str:
    """Wraps round as PTX does, by working unsigned wherever the sign makes no difference."""
    width = kind[1:]
    signed = [value(source, kind) for source in sources]
    a = [value(source, STORAGE[width]) for source in sources]
    if name in ("shl", "shr"):
        count = value(sources[1], "u32")
        if name == "shr" and kind[0] == "s":
            return f"{signed[0]} >> ({count} < {width} ? {count} : {width} - 1)"
        return f"{count} < {width} ? {a[0]} {'<<' if name == 'shl' else '>>'} {count} : 0"
    if name in ("min", "max"):
        return f"{signed[0]} {'<' if name == 'min' else '>'} {signed[1]} ? {a[0]} : {a[1]}"
    if name in ("not", "neg"):
        return f"{'~' if name == 'not' else '-'}{a[0]}"
    if name == "mad.lo":
        return f"{a[0]} * {a[1]} + {a[2]}"
    return f" {OPERATORS[name.removesuffix('.lo')]} ".join(signed if name in ("div", "rem") else a)


def permutation(sources: list[str]) -> str:
    """Four of two registers' eight bytes, as the digits of a constant choose them."""
    if not sources[2].isdigit() or int(sources[2]) & 0x8888:
        raise UnknownPtxError(f"selector {sources[2]}")
    both = f"((u64){value(sources[1], 'u32')} << 32 | {value(sources[0], 'u32')})"
    chosen = (int(sources[2]) >> 4 * k & 7 for k in range(4))
    return " | ".join(f"({both} >> {8 * byte} & 255) << {8 * k}" for k, byte in enumerate(chosen))


def computation(opcode: str, sources: list[str]) -> tuple[str, str]:
    """The type and the expression of an instruction that sets one register."""
    name, _, kind = opcode.rpartition(".")
    if name in FLOAT_FUNCTIONS and re.fullmatch(FLOAT, kind):
        return kind, FLOAT_FUNCTIONS[name].format(*(value(s, kind) for s in sources))
    if re.fullmatch(rf"mov\.({INTEGER}|{FLOAT}|pred)|cvta\.(to\.)?(global|local)\.u64", opcode):
        return kind, value(sources[0], kind)
    if opcode == "cvt.rzi.s32.f64":
        return "s32", value(sources[0], kind)
    conversions = rf"([us](?:16|32|64))\.[us](?:32|64)|rn\.({FLOAT})\.(?:[us]32|f64)|(f64)\.f32"
    if match := re.fullmatch(rf"cvt\.(?:{conversions})", opcode):
        return match[1] or match[2] or match[3], value(sources[0], kind)
    if re.fullmatch(rf"selp\.({INTEGER}|{FLOAT})", opcode):
        yes, no = (value(source, kind) for source in sources[:2])
        return kind, f"{value(sources[2], 'pred')} ? {yes} : {no}"
    if re.fullmatch(rf"setp\.(eq|ne|lt|le|gt|ge)(u?\.{FLOAT}|\.{INTEGER})", opcode):
        return "pred", comparison(name[5:], kind, *(value(source, kind) for source in sources))
    if re.fullmatch(r"(and|or|xor|not)\.pred", opcode):
        flags = [value(source, kind) for source in sources]
        return kind, f"!{flags[0]}" if name == "not" else OPERATORS[name].join(flags)
    if re.fullmatch(r"mul\.(wide|hi)\.[us]32", opcode):
        product = " * ".join(f"({kind[0]}64){value(source, kind)}" for source in sources)
        return (f"{kind[0]}64", product) if name == "mul.wide" else (kind, f"({product}) >> 32")
    if opcode == "mul.hi.u64":
        return kind, f"(unsigned __int128){' * '.join(value(s, kind) for s in sources)} >> 64"
    if opcode == "prmt.b32":
        return kind, permutation(sources)
    names = r"add|sub|mul\.lo|mad\.lo|div|rem|and|or|xor|not|neg|shl|shr|min|max"
    if re.fullmatch(rf"({names})\.{INTEGER}", opcode):
        return kind, integer(name, kind, sources)
    raise UnknownPtxError(f"instruction {opcode}")


def halves(operands: list[str], splits: bool) -> str:
    """Moves 64 bits to two registers, or from them. The low half comes first."""
    if splits:
        whole = value(operands[2], "u64")
        return assign(operands[0], "u32", whole) + assign(operands[1], "u32", f"{whole} >> 32")
    low, high = (value(source, "u32") for source in operands[1:])
    return assign(operands[0], "u64", f"(u64){high} << 32 | {low}")


def instruction(text: str) -> str:
    if match := re.fullmatch(r"@(!?)(%p\d+)\s+(.*)", text):
        return f"if ({match[1]}{name_of(match[2])}) {{ {instruction(match[3])} }}"
    opcode, *operands = re.split(r"[\s,{}]+", text.strip("}"))
    if opcode == "ret":
        return "return;"
    if match := re.fullmatch(r"call\.uni\s+(?:\((\w+)\),)?\s*(\w+),\s*\(([\w, ]*)\)", text):
        return f"{match[2]}({', '.join(filter(None, (match[1], match[3].strip())))});"
    if opcode in ("bra", "bra.uni"):
        return f"goto {operands[0].lstrip('$')};"
    if match := re.fullmatch(
        rf"(ld|st)(?:\.(global|local|param))?(?:\.nc)?(?:\.v[24])?\.({INTEGER}|u8|{FLOAT})", opcode
    ):
        return access(match[1], match[2], match[3], operands)
    if opcode == "mov.b64" and len(operands) == 3:
        return halves(operands, splits=not text.endswith("}"))
    if "{" in text or "|" in text:
        raise UnknownPtxError(f"operands of {opcode}")
    line = assign(operands[0] if operands else "", *computation(opcode, operands[1:]))
    if re.fullmatch(rf"(div|rcp|sqrt)\.rn\.{FLOAT}", opcode):
        return line + " ptx_count(PTX_DIVISION);"
    if re.fullmatch(rf"(add|sub|mul|min|max|setp)\.(\w+\.)?{FLOAT}", opcode):
        return line + " ptx_count(PTX_SIMPLE);"
    return line


def heading(line: str) -> str | None:
    """The start of a kernel or a function. A function gets the addresses of its parameters."""
    entry = r"\.visible \.entry (\w+)\(\s*\.param \.align 8 \.b8 (\w+)\[(\d+)\]\s*\)"
    if match := re.fullmatch(
        rf"{entry}\s*\.maxntid (\d+), 1, 1\s*(\.minnctapersm \d+\s*)?{{", line
    ):
        return (
            f"void {match[1]}(device_batch argument) {{ void *const {match[2]} = &argument; "
            f'_Static_assert(sizeof argument == {match[3]}, "nvcc\'s layout"); '
            f"if (blockDim.x > {match[4]}) __builtin_trap();"
        )
    if match := re.fullmatch(r"\.func\s+(\(.*?\))?\s*(\w+)\s*\((.*)\)\s*([{;])", line):
        names = re.findall(r"\w+_(?:param_|retval)\d+", f"{match[1]} {match[3]}")
        return f"static void {match[2]}({', '.join(f'char *{n}' for n in names)}) {match[4]}"
    return None


def statement(line: str) -> str:
    ignored = (
        r'\.(version|target) \S+|\.address_size 64|\.pragma "[\w ]+";|\.reg \.b32 temp_param_reg;'
    )
    if re.fullmatch(ignored, line):
        return ""
    if line in ("{", "}"):
        return line
    if start := heading(line):
        return start
    if match := re.fullmatch(r"\.reg \.(pred|b16|[bf]32|[bf]64)\s+(%[a-zA-Z]+)(?:<(\d+)>)?;", line):
        names = [f"{match[2]}{k}" for k in range(int(match[3]))] if match[3] else [match[2]]
        return f"{c_type(match[1])} {', '.join(map(name_of, names))};"
    if match := re.fullmatch(r"\.(?:local|param) \.align (\d+) \.b8\s+(\w+\[\d+\]);", line):
        return f"_Alignas({match[1]}) char {match[2]};"
    if match := re.fullmatch(r"\.param \.b(?:32|64) (\w+);", line):
        return f"_Alignas(8) char {match[1]}[8];"
    if match := re.fullmatch(r"\$(\w+):", line):
        return f"{match[1]}:;"
    if line.startswith(".") or not line.endswith(";"):
        raise UnknownPtxError(f"directive {line}")
    return instruction(line[:-1].strip())


def translate(ptx: str) -> Iterator[str]:
    yield '#include "ptx.h"'
    line = ""
    for number, raw in enumerate(ptx.splitlines(), 1):
        line = f"{line} {raw.partition('//')[0].strip()}".strip()
        if line.startswith((".visible", ".func", "call")) and not line.endswith(("{", ";")):
            continue
        try:
            yield statement(line) if line else ""
        except UnknownPtxError as error:
            raise UnknownPtxError(f"line {number}: unknown {error}") from None
        line = ""


def main() -> int:
    source, target = map(Path, sys.argv[1:])
    try:
        target.write_text("\n".join(translate(source.read_text())) + "\n")
    except UnknownPtxError as error:
        print(f"{source}: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
