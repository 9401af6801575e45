"""Sage's commands as Python's syntax tree. Nothing is run.

Where the prompt shows the value of an expression, the tree has a call of `$echo`.
"""

import ast
import re
import textwrap
import warnings

_PREPARSER = [  # each with a line of Sage that needs it
    (r"^([ \t]*+)%{0,2}time[ \t]++(?=[\w\[({])", r"\1"),  # %time F(G[3])
    (r"^([ \t]*+)%(?:run|runfile|load|attach|paste|cpaste|reset)\b.*", r"\1load()"),  # %run a.sage
    (r"^([ \t]*+)(?:%{1,2}[a-z]|![a-z./])[^|+\n]*+$", r"\1pass"),  # %display plain
    (r"^([ \t]*+)\?{0,2}[a-z_][\w.]*+\?{1,2}[ \t]*+$", r"\1pass"),  # FockSpace?
    (r"\b(\w++)\.<([\w, ]++)>\s*+=", r"\1, \2 = _ ="),  # R.<q> = QQ[]
    (r"(?<=\w)\[\]", "[()]"),  # QQ[]
    (r"^([ \t]*+)(\w++)\(([\w, ]++)\)[ \t]*+=(?!=)", r"\1\2, \3 = _ ="),  # f(x) = x^2
    (r"(?:,[ ]?)?(?<!\.)\.\.(?!\.)(?:[ ]?,)?", ", ..., "),  # [1..4]
    (r"\b([a-z_]\w*+)\.([0-9]++)\b", r"\1.gen(\2)"),  # R.0
    (r"\b([0-9]++)r\b", r"\1"),  # 3r
    (r"\^", "**"),  # q^2
    (r"\bprint[ \t]++([^\s(=].*)", r"print(\1)"),  # print F(G[3])
]


def call(name: str, *arguments: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


def _echo(statements: list[ast.stmt], name: str) -> None:
    """Show each expression that stands alone, but not inside a function or a class."""
    for statement in statements:
        if isinstance(statement, ast.Expr):
            statement.value = call(name, statement.value)
        elif isinstance(statement, ast.For | ast.While | ast.If | ast.Try | ast.With):
            _echo(statement.body + getattr(statement, "orelse", []), name)


def parse_sage(code: str, echo_all: bool) -> list[ast.stmt] | None:
    """Sage's prompt shows every expression, and a notebook's cell only the last.

    >>> ast.unparse(parse_sage("[n^2 for n in [1..4]]", echo_all=True)[0])
    '$echo([n ** 2 for n in [1, ..., 4]])'
    """
    code = textwrap.dedent(code)
    for pattern, replacement in _PREPARSER:
        code = re.sub(pattern, replacement, code, flags=re.I | re.M)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            statements = ast.parse(code).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    name = "$may_echo" if code.rstrip().endswith(";") else "$echo"
    try:
        _echo(statements if echo_all else [s for s in statements[-1:] if type(s) is ast.Expr], name)
    except RecursionError:
        return None
    return statements
