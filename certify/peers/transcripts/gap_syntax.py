"""GAP's commands, translated into Python's syntax tree so that one reader follows both."""

import ast
from collections.abc import Callable
from functools import cache
from types import SimpleNamespace
from typing import Any

from lark import Lark, UnexpectedInput

from certify.peers.transcripts.bindings import names_set
from certify.peers.transcripts.sage_syntax import call

_GRAMMAR = r"""
start: command*
command: statement ";"                    -> shown
       | statement ";;"                   -> block
block: (statement (";" | ";;"))*
?statement: expression                    -> evaluate
    | postfix ":=" expression             -> assign
    | "for" NAME "in" expression "do" block "od"   -> for_loop
    | "while" expression "do" block "od"  -> while_loop
    | "repeat" block "until" expression   -> repeat_loop
    | "if" branch "fi"
    | "return" [expression]               -> give_back
    | "break"                             -> leave
    | "continue"                          -> go_on
branch: expression "then" block [otherwise]
?otherwise: "elif" branch                 -> block
    | "else" block
?expression: either | NAME "->" expression -> arrow
?either: both | either "or" both          -> either
?both: negation | both "and" negation     -> both
?negation: comparison | "not" negation    -> negation
?comparison: sum | sum (RELATION | IN) sum -> comparison
?sum: product | sum SIGN product          -> operation
?product: signed | product (TIMES | MOD) signed -> operation
?signed: power | SIGN signed              -> signed
?power: postfix | postfix POWER signed    -> operation
?postfix: atom
    | postfix "(" items [":" fields] ")"  -> apply
    | postfix "[" items "]"               -> index
    | postfix "{" expression "}"          -> other
    | postfix "." (NAME | INTEGER)        -> member
    | postfix "." "(" expression ")"      -> other
?atom: NAME                               -> name
    | INTEGER                             -> integer
    | STRING                              -> string
    | "(" expression ")"
    | "(" expression ("," expression)+ ")" -> other
    | "[" items "]"                       -> listing
    | "[" items ".." expression "]"       -> progression
    | "rec" "(" fields ")"                -> listing
    | "function" "(" names ")" ["local" names ";"] block "end" -> function
items: [expression] ("," [expression])*
fields: (_field ("," _field)* ","?)?      -> items
_field: NAME ":=" expression | NAME
names: (NAME ("," NAME)*)?
IN: "in"
MOD: "mod"
SIGN: "+" | "-"
TIMES: "*" | "/"
POWER: "^"
RELATION: "<>" | "<=" | ">=" | "=" | "<" | ">"
NAME: /[A-Za-z_][A-Za-z_0-9]*/
INTEGER: /[0-9]{1,40}/
STRING: /"(?:[^"\\\n]|\\.)*"/ | /'\\?.'/
%ignore /\s+/
%ignore /#[^\n]*/
"""
_OPERATORS: dict[str, Any] = {
    "+": ast.Add, "-": ast.Sub, "*": ast.Mult, "/": ast.Div, "mod": ast.Mod, "^": ast.Pow,
    "=": ast.Eq, "<>": ast.NotEq, "<": ast.Lt, "<=": ast.LtE, ">": ast.Gt, ">=": ast.GtE,
    "in": ast.In,
}  # fmt: skip
_RENAMED = {"partitions": "$increasing_partitions", "last": "_"}  # these differ from Sage's


def _parameters(names: list[str]) -> ast.arguments:
    return ast.arguments([], [ast.arg(name) for name in names], None, [], [], None, [])


def _shown(statement: Any) -> list[ast.stmt]:
    """GAP shows the value of an assignment too, but a transcript often leaves that out."""
    if isinstance(statement, ast.Expr | ast.Assign):
        echo = "$echo" if isinstance(statement, ast.Expr) else "$may_echo"
        statement.value = call(echo, statement.value)
    return [statement]


def _stored(target: Any) -> Any:
    target.ctx = ast.Store()
    return target


def _function(names: list[str], local: list[str] | None, body: list[ast.stmt]) -> ast.stmt:
    """A name that is neither a parameter nor declared local is global."""
    shared = ast.Global(sorted(names_set(body) - {*names, *(local or [])}))
    return ast.FunctionDef("", _parameters(names), [shared, *body], [])


def _operation(a: ast.expr, sign: str, b: ast.expr) -> ast.expr:
    """GAP adds lists entry by entry, where Python joins them."""
    return ast.BinOp(call("$no_list", a), _OPERATORS[sign](), call("$no_list", b))


def _index(value: ast.expr, places: list[ast.expr]) -> ast.expr:
    """GAP counts from 1."""
    place = places[0] if len(places) == 1 else call("$unknown", *places)
    return ast.Subscript(value, _operation(place, "-", ast.Constant(1)), ast.Load())


_TRANSLATIONS: dict[str, Callable[..., Any]] = {  # by the name of the rule
    "start": lambda *commands: [statement for command in commands for statement in command],
    "shown": _shown,
    "block": lambda *statements: list(statements),
    "evaluate": ast.Expr,
    "assign": lambda target, value: ast.Assign([_stored(target)], value),
    "for_loop": lambda name, values, body: ast.For(_stored(ast.Name(name)), values, body, []),
    "while_loop": lambda test, body: ast.While(test, body, []),
    "repeat_loop": lambda body, test: ast.While(test, body, []),
    "branch": lambda test, body, otherwise: ast.If(test, body, otherwise or []),
    "give_back": ast.Return,
    "leave": ast.Break,
    "go_on": ast.Continue,
    "arrow": lambda name, value: ast.Lambda(_parameters([name]), value),
    "function": _function,
    "either": lambda a, b: ast.BoolOp(ast.Or(), [a, b]),
    "both": lambda a, b: ast.BoolOp(ast.And(), [a, b]),
    "negation": lambda value: ast.UnaryOp(ast.Not(), value),
    "comparison": lambda a, sign, b: ast.Compare(a, [_OPERATORS[sign]()], [b]),
    "operation": _operation,
    "signed": lambda sign, value: _operation(ast.Constant(0), sign, value),
    "apply": lambda function, arguments, _options: ast.Call(function, arguments, []),
    "index": _index,
    "member": lambda value, name: ast.Attribute(value, name, ast.Load()),
    "other": lambda value, *more: ast.Subscript(value, call("$unknown", *more), ast.Load()),
    "name": lambda name: ast.Name(_RENAMED.get(name.lower()) or name, ast.Load()),
    "integer": lambda digits: ast.Constant(int(digits)),
    "string": lambda text: ast.Constant(text[1:-1]),
    "listing": lambda items: ast.List(items, ast.Load()),
    "progression": lambda items, last: ast.List([*items, ast.Constant(...), last], ast.Load()),
    "items": lambda *items: [item for item in items if isinstance(item, ast.AST)],
    "names": lambda *names: list(names),
}


@cache
def _parser() -> Lark:
    def on_children(translate: Callable[..., Any]) -> Callable[[list[Any]], Any]:
        return lambda children: translate(*(str(c) if isinstance(c, str) else c for c in children))

    rules = SimpleNamespace(**{rule: on_children(f) for rule, f in _TRANSLATIONS.items()})
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=rules)


def parse_gap(code: str) -> list[ast.stmt] | None:
    """
    >>> ast.unparse(parse_gap("List([2..4], n -> H.Pq(n));")[0])
    '$echo(List([2, ..., 4], lambda n: H.Pq(n)))'
    """
    try:
        statements: Any = _parser().parse(code.replace("\\\n", ""))
    except (UnexpectedInput, RecursionError):
        return None
    return list(statements)
