"""Java programs of the shapes that make a naive analysis blow up. Each holds at least one deadlock."""

from collections.abc import Callable

Sources = dict[str, str]

METHODS_PER_CLASS = 500
LOCKS = "public class Locks { static final Object A = new Object(), B = new Object(); static int n; }"
TAKE_B = "synchronized (Locks.B) { Locks.n++; }"


def entries(call: str) -> Sources:
    """One thread holds A and makes `call`, which ends in taking B; the other takes them in reverse."""
    return {
        "Locks": LOCKS,
        "Entries": f"""public class Entries {{
          public static void forward(int n) {{ synchronized (Locks.A) {{ {call} }} }}
          public static void backward() {{ synchronized (Locks.B) {{ synchronized (Locks.A) {{ Locks.n--; }} }} }}
        }}""",
    }


def call(index: int) -> str:
    return f"Part{index // METHODS_PER_CLASS}.m{index}(n - 1);"


def parts(bodies: list[str]) -> Sources:
    methods = [f"static void m{index}(int n) {{ {body} }}\n" for index, body in enumerate(bodies)]
    return {
        f"Part{number}": f"class Part{number} {{\n{''.join(methods[start : start + METHODS_PER_CLASS])}}}"
        for number, start in enumerate(range(0, len(methods), METHODS_PER_CLASS))
    }


def call_chain(depth: int = 10_000) -> Sources:
    return entries(call(0)) | parts([call(index + 1) for index in range(depth - 1)] + [TAKE_B])


def recursive_component(size: int = 5_000) -> Sources:
    bodies = [f"if (n > 0) {call((i + 1) % size)} else if (n < 0) {call((i * 7 + 3) % size)}" for i in range(size)]
    bodies[-1] += TAKE_B
    return entries(call(0)) | parts(bodies)


def wide_interface(width: int = 5_000) -> Sources:
    classes = "".join(
        f"class Plugin{i} implements Plugin {{ public synchronized void start() {{ {TAKE_B} }} }}\n"
        for i in range(width)
    )
    host = "public class Host { public static void start(Plugin p) { synchronized (Locks.A) { p.start(); } } }"
    plugin = f"public interface Plugin {{ void start(); }}\n{classes}"
    return entries("new Plugin0().start();") | {"Plugin": plugin, "Host": host}


def peers(width: int = 5_000) -> Sources:
    """Each implementation can deadlock with every other."""
    meet = "public synchronized void meet(Peer other) { other.poke(); }"
    return {"Peer": "public class Peer { public synchronized void poke() {} }"} | {
        f"Kind{index}": f"public class Kind{index} extends Peer {{ {meet} }}" for index in range(width)
    }


def large_method(blocks: int = 1_790) -> Sources:
    """The default is about as many blocks as fit in the 64 KB that a method may have."""
    body = "".join(f"if (n == {1000 + index}) {TAKE_B}\n" for index in range(blocks))
    return entries(call(0)) | parts([body])


def large_method_of_flags(flags: int = 1_500) -> Sources:
    lock = "java.util.concurrent.locks.ReentrantLock"
    body = "".join(f"boolean f{index} = n > {index}; if (f{index}) lock.lock();\n" for index in range(flags))
    members = f"final {lock} lock = new {lock}(); public void take(int n) {{\n{body}}}"
    return entries(TAKE_B) | {"Flags": f"public class Flags {{ {members} }}"}


def helper_tower(width: int = 100, height: int = 6) -> Sources:
    """Each helper has `width` ways to call the next, and returns with a lock."""
    lock = "java.util.concurrent.locks.ReentrantLock"
    members = [f"final {lock} lock = new {lock}();", "void h0() { lock.lock(); }"]
    members += [f"Node f{index};" for index in range(width)]
    for level in range(height):
        cases = "".join(f"case {index}: f{index}.h{level}(); break;\n" for index in range(width))
        members.append(f"void h{level + 1}() {{ switch (Locks.n) {{ {cases} }} lock.lock(); }}")
    members.append(f"public void seize() {{ h{height}(); }}")
    return entries(TAKE_B) | {"Node": f"public class Node {{ {' '.join(members)} }}"}


def locked_ring(size: int = 5_000) -> Sources:
    """Each class holds its own lock while it calls the next."""
    run = "public static synchronized void run(int n)"
    return {
        f"Link{index}": f"public class Link{index} {{ {run} {{ if (n > 0) Link{(index + 1) % size}.run(n - 1); }} }}"
        for index in range(size)
    } | entries(TAKE_B)


def leaks(count: int = 3_000) -> Sources:
    """Each method can return with the lock, so each is checked against the releases of all others."""
    lock = "java.util.concurrent.locks.ReentrantLock"
    methods = "".join(
        f"public void m{index}(int n) {{ lock.lock(); if (n > 0) return; lock.unlock(); }}\n" for index in range(count)
    )
    return entries(TAKE_B) | {"Leaky": f"public class Leaky {{ final {lock} lock = new {lock}();\n{methods}}}"}


def every_order(locks: int = 200) -> Sources:
    fields = "".join(f"static final Object L{index} = new Object();\n" for index in range(locks))
    sources = {"Locks": f"class Locks {{\n{fields}}}"}
    for outer in range(locks):
        methods = "".join(
            f"public void then{inner}() {{ synchronized (Locks.L{outer}) {{ synchronized (Locks.L{inner}) {{}} }} }}\n"
            for inner in range(locks)
            if inner != outer
        )
        sources[f"First{outer}"] = f"public class First{outer} {{\n{methods}}}"
    return sources


def initialisers(count: int = 200) -> Sources:
    reads = "".join(f"it = Table{index}.it;\n" for index in range(count))
    return {
        f"Table{index}": f"public class Table{index} {{ public static Object it; static {{ {reads} }} }}"
        for index in range(count)
    }


ALL: dict[str, Callable[[], Sources]] = {
    "10,000-deep call chain": call_chain,
    "5,000-method recursive component": recursive_component,
    "interface with 5,000 implementations": wide_interface,
    "5,000 subclasses that lock each other": peers,
    "64 KB method": large_method,
    "1,500 flags that each decide a lock": large_method_of_flags,
    "6 levels of lock helpers, 100 wide": helper_tower,
    "5,000 locked classes in a ring": locked_ring,
    "3,000 leaks in one class": leaks,
    "200 locks in every order": every_order,
    "200 initialisers that need each other": initialisers,
}
