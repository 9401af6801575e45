"""Following commands, to learn what each is going to print. Nothing is run.

Integers, lists, algebras, bases and requests are followed through assignments, loops and functions.
Any other value is unknown, and so is any name that a statement of another form may have changed.
"""

import ast
import re
from collections import ChainMap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from inspect import signature
from itertools import islice

from certify.formats.claims import Setting
from certify.formats.peers import vocabulary
from certify.formats.peers.arithmetic import compare, operate, progression
from certify.formats.peers.debts import Debt, Forecast
from certify.formats.peers.meanings import (
    Algebra,
    Basis,
    Text,
    Vague,
    Wanted,
    as_partition,
    derived_from,
    items_of,
    leaves,
    made_from,
    source_of,
    spoil,
)

STEPS_FOR_COMMAND = 400_000
STEPS_FOR_FILE = 1_000_000  # and a few more for each command, so that a long file is followed too
UNKNOWN = Vague.UNKNOWN


class _Spent(Exception):
    """The command is too long to follow."""


class _Jump(Exception):
    """A break, a continue or a return, with the statement and the value."""


def _names_set(nodes: Sequence[ast.AST]) -> set[str]:
    """Each name that these statements may bind."""
    names = set()
    for node in (inner for outer in nodes for inner in ast.walk(outer)):
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            names.add(node.id)
        elif isinstance(node, ast.alias):
            names.add(node.asname or node.name)
        elif isinstance(bound := getattr(node, "name", None), str):
            names.add(bound)
    return names


def _names_changed(nodes: Sequence[ast.AST]) -> set[str]:
    """Each name whose value these statements may change in place, as in mu.append(1)."""
    found = (inner for outer in nodes for inner in ast.walk(outer))
    owners = (node.value for node in found if isinstance(node, ast.Attribute | ast.Subscript))
    return {owner.id for owner in owners if isinstance(owner, ast.Name)}


class Follower:
    """What each name stands for, at this point of a transcript."""

    def __init__(self) -> None:
        self._globals: dict[str, object] = {}
        self._names = ChainMap(self._globals)
        self._unseen = Algebra(Wanted())  # what stands for one that was made before the transcript
        self._forecast = Forecast()
        self._steps, self._reserve = 0, STEPS_FOR_FILE
        self._sure = True  # whether the current statement is certain to be reached
        self._repeats = self._guarded = False  # in a loop of unknown length; in a try
        self._written: list[object] = []  # what has been printed since the last vector
        self._doubt: str | None = None

    def follow(self, statements: list[ast.stmt]) -> Forecast:
        self._forecast, self._written = Forecast(), []
        self._reserve += 500
        allowed = self._steps = min(STEPS_FOR_COMMAND, self._reserve)
        try:
            for statement in statements:
                self._sure = True
                with suppress(_Jump):
                    self._run([statement])
                if not self._sure:
                    self.forget(_names_set([statement]))
        except (_Spent, RecursionError):
            self._names = ChainMap(self._globals)
            nodes = [node for statement in statements for node in ast.walk(statement)]
            spoil(self._names.get(node.id) for node in nodes if isinstance(node, ast.Name))
            self.forget(_names_set(statements))
            self._forecast.give_up()
        self._reserve -= allowed - max(self._steps, 0)
        self._forecast.sources = self._forecast.sources or self._sources()
        return self._forecast

    def forget(self, names: set[str]) -> None:
        self._names.update(dict.fromkeys(names, UNKNOWN))

    def forget_text(self, text: str) -> None:
        """A command that does not parse may have changed any name in it."""
        words = set(re.findall(r"\w++", text))
        self.forget_data(words)
        if "=" in text:
            self.forget({word for word in words if word in self._names})

    def forget_data(self, names: set[str]) -> None:
        """Forget those of these names that stand for numbers or lists."""
        self.forget({n for n in names if n in self._names and not source_of(self._names[n])})

    def _sources(self) -> set[Wanted]:
        """The algebras that a command may use, when it names none."""
        recent = islice(reversed(self._globals.values()), 200)
        found = (v for v in [*recent, self._unseen] if isinstance(v, Algebra | Basis))
        sources = {source for value in found if (source := source_of(value))}
        return (sources - {Wanted()}) or sources

    def _spend(self, steps: int = 1) -> None:
        self._steps -= steps
        if self._steps < 0:
            raise _Spent

    def _run(self, statements: Sequence[ast.stmt]) -> None:
        for statement in statements:
            self._spend()
            self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Expr(value):
                self._value(value)
            case ast.Assign(targets, value):
                result = self._value(value)
                for target in targets:
                    self._bind(target, result)
            case ast.AugAssign(ast.Name(name) as target, operator, value):
                old = self._names.get(name, UNKNOWN)
                result = operate(operator, old, self._value(value))
                if type(old) is list:  # it changes in place
                    old[:] = result if type(result) is list else [Vague.SEVERAL]
                    result = old
                self._spend(len(old) if type(old) is list else 0)
                self._bind(target, result)
            case ast.For(target, values, body, []):
                for _ in self._passes(target, self._value(values), body):
                    if self._breaks(body):
                        break
            case ast.While(_, body, []):
                with self._unsure(body):
                    for _ in self._passes(None, UNKNOWN, body):
                        self._breaks(body)
            case ast.If(test, body, otherwise):
                if type(holds := self._value(test)) is bool:
                    self._run(body if holds else otherwise)
                else:
                    self._perhaps(body)
                    self._perhaps(otherwise)
            case ast.Try(body, handlers, otherwise, final):
                self._try(body + otherwise, handlers)
                self._run(final)
            case ast.With(items, body):
                self.forget(_names_set(items))
                self._run(body)
            case ast.FunctionDef(name, _, _, decorators):
                cached = all("cache" in ast.dump(decorator) for decorator in decorators)
                self._names[name] = node if cached else UNKNOWN
            case ast.Return(value):
                raise _Jump(node, self._value(value) if value else None)
            case ast.Break() | ast.Continue():
                raise _Jump(node, None)
            case ast.Import(aliases) | ast.ImportFrom(_, aliases):
                for alias in aliases:
                    if alias.asname or alias.name in self._names:
                        self._names[alias.asname or alias.name] = ast.Name(alias.name)
            case ast.Global() | ast.Pass() | ast.Assert():
                pass
            case _:
                names = {inner.id for inner in ast.walk(node) if isinstance(inner, ast.Name)}
                spoil(self._names.get(name) for name in names)
                self.forget_data(names)
                self.forget(_names_set([node]))

    def _bind(self, target: ast.expr, value: object) -> None:
        if isinstance(target, ast.Name):
            self._names[target.id] = value
            self._forecast.assigned.add(target.id)
        elif isinstance(target, ast.Tuple | ast.List):
            items = items_of(value) or []
            starred = any(isinstance(inner, ast.Starred) for inner in target.elts)
            if starred or len(items) != len(target.elts):
                items = [made_from([value])] * len(target.elts)
            for inner, item in zip(target.elts, items, strict=True):
                self._bind(inner, item)
        elif isinstance(target, ast.Starred):
            self._bind(target.value, value)
        elif isinstance(target, ast.Subscript | ast.Attribute):
            self._changed(target.value, self._value(target.value), [value])

    def _changed(self, holder: ast.expr, held: object, stored: list[object]) -> None:
        """Something has been put into this list or dictionary, in a way that is not followed."""
        spoil([held])
        doubted = [x for x in leaves(stored) if isinstance(x, Wanted) and x.doubt]
        if doubted and isinstance(holder, ast.Name) and not source_of(self._names.get(holder.id)):
            self._names[holder.id] = doubted[0]

    def _passes(
        self, target: ast.expr | None, values: object, body: Sequence[ast.AST]
    ) -> Iterator[None]:
        """Stop at each pass of a loop. If its length is unknown, one pass stands for them all."""
        if target and (items := items_of(values)) is not None:
            for item in items:
                self._spend()
                self._bind(target, item)
                yield
            return
        changed = _names_set(body)
        repeats, self._repeats = self._repeats, True
        try:
            for rehearsal in (True, False):  # the first pass finds the lists that the loop changes
                debts = len(self._forecast.debts)
                self._spend(len(changed))
                self.forget(changed)
                if target:
                    doubted = (x for x in leaves([values]) if isinstance(x, Wanted) and x.doubt)
                    self._bind(target, next(doubted, UNKNOWN))
                yield
                if rehearsal:
                    del self._forecast.debts[debts:]
        finally:
            self._repeats = repeats
        for name in changed:
            if not isinstance(self._names[name], Algebra | Basis | Wanted):
                self._names[name] = UNKNOWN

    def _breaks(self, body: list[ast.stmt]) -> bool:
        """Run one pass of a loop, and say whether it is known to be the last."""
        try:
            self._run(body)
        except _Jump as jump:
            if isinstance(jump.args[0], ast.Return):
                raise
            return isinstance(jump.args[0], ast.Break) and not self._repeats
        return False

    @contextmanager
    def _unsure(self, body: Sequence[ast.AST]) -> Iterator[None]:
        """Code that may not be reached. If it may jump, neither may the code after it."""
        sure, self._sure = self._sure, False
        with suppress(_Jump):
            yield
        nodes = [inner for outer in body for inner in ast.walk(outer)]
        self._spend(len(nodes) // 4)
        self._sure = sure and not any(
            isinstance(node, ast.Break | ast.Continue | ast.Return) for node in nodes
        )
        self.forget(_names_set(body))

    def _perhaps(self, body: list[ast.stmt]) -> None:
        with self._unsure(body):
            self._run(body)

    def _try(self, body: list[ast.stmt], handlers: list[ast.ExceptHandler]) -> None:
        guarded, self._guarded = self._guarded, True
        try:
            self._run(body)
        finally:
            self._guarded = guarded
        if handlers:  # the body may have stopped anywhere
            spoil(self._names.get(name) for name in _names_changed(body))
            self.forget({name for name in _names_set(body) if not self._is_space(name)})
        for handler in handlers:
            self.forget(_names_set([handler]))
            self._perhaps(handler.body)

    def _is_space(self, name: str) -> bool:
        return isinstance(self._names.get(name), Algebra | Basis)

    def _value(self, node: ast.AST) -> object:
        self._spend()
        match node:
            case ast.Constant(value):
                return Text([]) if isinstance(value, str) else value
            case ast.Name(name):
                return self._named(name)
            case ast.List(elements) | ast.Tuple(elements):
                items = [self._value(element) for element in elements]
                if any(item is ... for item in items):
                    return self._paid_for(progression(items))
                return items if isinstance(node, ast.List) else tuple(items)
            case ast.Starred(value):
                self._value(value)
                return Vague.SEVERAL
            case ast.BinOp(a, operator, b):
                return self._paid_for(operate(operator, self._value(a), self._value(b)))
            case ast.UnaryOp(ast.Not(), operand):
                return not holds if type(holds := self._value(operand)) is bool else UNKNOWN
            case ast.UnaryOp(ast.USub(), operand):
                return operate(ast.Sub(), 0, self._value(operand))
            case ast.Compare(a, [relation], [b]):
                return compare(relation, self._value(a), self._value(b))
            case ast.BoolOp(operator, operands):
                tests = [self._value(operand) for operand in operands]
                if all(type(test) is bool for test in tests):
                    return all(tests) if isinstance(operator, ast.And) else any(tests)
                return made_from(tests)
            case ast.JoinedStr(parts):
                return Text([self._value(part) for part in parts])
            case ast.FormattedValue(value):
                return self._value(value)
            case ast.NamedExpr(target, value):
                self._bind(target, result := self._value(value))
                return result
            case ast.Subscript(value, place):
                return self._item(self._value(value), self._value(place))
            case ast.Lambda() | ast.FunctionDef():
                return node
            case ast.ListComp(element, loops):
                return self._comprehension([element], loops)
            case ast.DictComp(key, value, loops):
                return Text([self._comprehension([key, value], loops)])
            case ast.Dict(keys, values) if keys:
                pairs = zip(keys, values, strict=True)
                return Text([self._value(x) for pair in pairs for x in pair if x])
            case ast.Call(function, arguments, keywords):
                values_given = [self._value(argument) for argument in arguments]
                options = {(k.arg or "").lower(): self._value(k.value) for k in keywords}
                return self._paid_for(self._call(function, values_given, options))
            case ast.GeneratorExp(element, loops) | ast.SetComp(element, loops):
                return made_from([self._comprehension([element], loops)])
        return made_from([self._value(child) for child in ast.iter_child_nodes(node)])

    def _paid_for(self, value: object) -> object:
        if isinstance(value, list | tuple):
            self._spend(len(value))
        return value

    def _named(self, name: str) -> object:
        """If the transcript has not set F and G, they are the bases that Sage calls so."""
        if name in self._names:
            value = self._names[name]
        elif kind := {"f": "natural", "g": "canonical"}.get(name.lower()):
            sources = self._sources()
            value = Basis(kind, Algebra(sources.pop()) if len(sources) == 1 else self._unseen)
        else:
            return {"none": None, "true": True, "false": False}.get(name.lower(), UNKNOWN)
        if source := source_of(value):
            self._forecast.sources.add(Wanted(source.setting, declined=source.declined))
        return value

    def _item(self, value: object, place: object) -> object:
        if isinstance(value, Basis):
            return self._asked(vocabulary.element(value, place))
        items = items_of(value)
        self._spend(len(items or ()) // 50)
        if items and type(place) is int and -len(items) <= place < len(items):
            return items[place]
        doubted = [x for x in leaves([value]) if isinstance(x, Wanted) and x.doubt]
        return made_from(doubted)

    def _asked(self, value: object) -> object:
        if isinstance(value, Wanted) and not value.doubt:
            self._forecast.computes = True
        return value

    def _comprehension(self, elements: list[ast.expr], loops: list[ast.comprehension]) -> object:
        result: list[object] = []

        def collect(depth: int, sure: bool) -> None:
            if depth == len(loops):
                values = [self._value(element) for element in elements]
                result.extend(values if sure else [Vague.SEVERAL, *values])
                return
            loop = loops[depth]
            source = self._value(loop.iter)
            known = items_of(source) is not None
            for _ in self._passes(loop.target, source, []):
                tests = [self._value(test) for test in loop.ifs]
                if not any(test is False for test in tests):
                    collect(depth + 1, sure and known and all(test is True for test in tests))

        with self._scope({}):
            collect(0, True)
        return result

    @contextmanager
    def _scope(self, names: dict[str, object]) -> Iterator[None]:
        outer, self._names = self._names, self._names.new_child(names)
        try:
            yield
        finally:
            self._names = outer

    def _call(self, function: ast.expr, given: list[object], options: dict[str, object]) -> object:
        if isinstance(function, ast.Attribute):
            return self._method(function, given, options)
        callee = self._value(function)
        if isinstance(callee, Basis):
            if callee.kind == "natural" and given == [UNKNOWN]:
                return UNKNOWN
            return self._asked(vocabulary.element(callee, *given))
        if isinstance(callee, ast.Lambda | ast.FunctionDef):
            return self._apply(callee, given, options)
        if isinstance(function, ast.Name) and function.id not in self._names:
            callee = function
        if isinstance(callee, ast.Name):
            return self._function(callee.id.lower(), given, options)
        self._forecast.sources.add(Wanted())  # it may belong to any algebra
        spoil(given)
        return made_from([callee, *given])

    def _method(
        self, function: ast.Attribute, given: list[object], options: dict[str, object]
    ) -> object:
        owner, name = self._value(function.value), function.attr.lower()
        if name in vocabulary.MAKES_ALGEBRA:
            return self._function(name, given, options)
        if isinstance(owner, Text) and name in ("format", "join"):
            return Text([*given, *options.values()])
        if name == "append" and type(owner) is list:
            return self._function("add", [owner, *given], options)
        if owner is UNKNOWN and name in vocabulary.OF_ALGEBRA:
            unseen = isinstance(function.value, ast.Name) and function.value.id not in self._names
            owner = self._unseen if unseen else Algebra(Wanted())
        result = self._understood(name, [owner, *given], options)
        if result is not NotImplemented:
            return result
        if source := source_of(owner):
            return derived_from(source)
        self._changed(function.value, owner, given)
        return made_from([owner, *given])

    def _function(self, name: str, given: list[object], options: dict[str, object]) -> object:
        if name in ("$echo", "$may_echo"):
            self._show(given, echo=True, required=name == "$echo")
            if given[0] is not None:
                self._globals["_"] = given[0]
            return given[0]
        if name in vocabulary.SHOW:
            if "file" not in options:
                self._show(given, echo=False, required=True)
            return None
        if name in vocabulary.LOAD:
            self.forget_data(set(islice(self._names, 1_000)))
            self._doubt = "a file that was loaded may have changed the algebra"
            return UNKNOWN
        if name == "add" and len(given) == 2 and type(values := given[0]) is list:
            exact = self._sure and not self._repeats
            values += given[1:] if exact else [Vague.SEVERAL, given[1]]
            return None
        if name == "list" and len(given) == 2:
            with self._scope({"$list": given[0], "$map": given[1]}):
                item = ast.Call(ast.Name("$map"), [ast.Name("$item")], [])
                loop = ast.comprehension(ast.Name("$item"), ast.Name("$list"), [], 0)
                return self._comprehension([item], [loop])
        if name in vocabulary.OF_ALGEBRA and given[:1] == [UNKNOWN]:
            given = [self._unseen, *given[1:]]
        result = self._understood(name, given, options)
        if result is not NotImplemented:
            return result
        spoil(given)
        return made_from(given)

    def _understood(self, name: str, given: list[object], options: dict[str, object]) -> object:
        if name in vocabulary.ONLY_LOOK:
            return UNKNOWN
        tables = (vocabulary.MAKES_ALGEBRA, vocabulary.OF_ALGEBRA, vocabulary.FUNCTIONS)
        if not (function := next((table[name] for table in tables if name in table), None)):
            return NotImplemented
        if "partitions" in name:
            self._spend(200)
        try:
            signature(function).bind(*given, **options)
            fits = not any(value is Vague.SEVERAL for value in given)
        except TypeError:
            fits = False
        if name in vocabulary.MAKES_ALGEBRA:
            made = function(*given, **options) if fits else Algebra(Wanted(Setting(k_unknown=True)))
            if isinstance(made, Algebra):
                self._forecast.sources.add(made.gives)
            self._forecast.makes_algebra, self._doubt = True, None
            return made
        return self._asked(function(*given, **options)) if fits else NotImplemented

    def _apply(
        self, callee: ast.Lambda | ast.FunctionDef, given: list[object], options: dict[str, object]
    ) -> object:
        """Follow a function that the transcript has defined."""
        parameters = [parameter.arg for parameter in callee.args.args]
        names: dict[str, object] = {
            node.arg: UNKNOWN for node in ast.walk(callee.args) if isinstance(node, ast.arg)
        }
        for name, default in zip(parameters[::-1], callee.args.defaults[::-1], strict=False):
            names[name] = self._value(default) if isinstance(default, ast.Constant) else UNKNOWN
        if "" in options or any(value is Vague.SEVERAL for value in given):
            names = dict.fromkeys(names, UNKNOWN)
        else:
            names |= zip(parameters, given, strict=False)
            names |= {name: options[name.lower()] for name in names if name.lower() in options}
        if isinstance(callee, ast.Lambda):
            with self._scope(names):
                return self._value(callee.body)
        nodes = list(ast.walk(callee))
        self._spend(len(nodes) // 4)
        sure, result = self._sure, None
        caller, self._names = self._names, ChainMap(names, self._globals)
        try:
            self._run(callee.body)
        except _Jump as jump:
            result = jump.args[1]
        finally:
            self._names = caller
        if self._sure != sure or any(isinstance(node, ast.Yield) for node in nodes):
            result = result if isinstance(result, Wanted) and result.doubt else UNKNOWN
        self._sure = sure
        for shared in (node.names for node in nodes if isinstance(node, ast.Global)):
            self._globals.update(dict.fromkeys(shared, UNKNOWN))
        return result

    def _show(self, values: list[object], echo: bool, required: bool) -> None:
        """Enter a debt for each vector or matrix that is printed."""
        several = False
        for value in leaves(values):
            self._spend()
            several |= value is Vague.SEVERAL
            if not isinstance(value, Wanted) or value.doubt or not value.expanded:
                self._forecast.prints_more |= value is not None
            if not isinstance(value, Wanted):
                self._written += [] if value in (None, Vague.SEVERAL) else [value]
            elif value.expanded:
                repeats = self._repeats or several or bool(value.doubt)
                labels = [as_partition(x) for x in self._written]
                debt = Debt(
                    replace(value, doubt=value.doubt or self._doubt),
                    required=required and self._sure and not (value.doubt or several),
                    in_turn=self._sure and not (repeats or self._guarded),
                    repeats=repeats,
                    echo=echo,
                    captioned=bool(labels) and value.mu not in labels,
                )
                self._forecast.debts.append(debt.excused() if self._guarded else debt)
                self._written = []
