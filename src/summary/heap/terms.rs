//! The terms that objects are, and the calls that they belong to.

use smallvec::SmallVec;

use crate::lift::ir::ValueId;
use crate::name::Name;
use crate::program::{CalleeId, ClassId, FieldId, MethodId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Obj(pub(super) u32);

/// A method with its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Env(pub(super) u32);

pub type Objs = SmallVec<[Obj; 4]>;

/// Tells apart the roots and local objects of different calls from outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Run(pub u32);

impl Run {
    /// Code that ran earlier and built the heap, such as the constructors of the roots.
    pub const PAST: Run = Run(0);
    /// The call that a walk follows.
    pub const WALKED: Run = Run(1);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    Unknown,
    Null,
    UiThread,
    /// The end of the JVM, which waits for the shutdown hooks.
    Shutdown,
    Int(Number),
    Text(Name),
    Class(Name),
    /// The receiver of any entry point of the class.
    This(ClassId, Run),
    Param(MethodId, u8, Run),
    Static(FieldId),
    Field(Obj, FieldId),
    /// An element of an array or collection, and its index or key.
    Element(Obj, Obj),
    /// What a getter that cannot be seen through returns for this receiver.
    Got(Obj, CalleeId),
    /// The free places of a bounded queue, which a thread can wait for.
    Room(Obj),
    /// A value that is no path: an allocation, or the result of a call, a phi or arithmetic.
    Local(Env, ValueId),
    /// The same object, known to be of this type. Only ever outermost.
    As(Obj, Name),
    /// An argument that is this object or `null`. Only ever outermost.
    OrNull(Obj),
}

/// Packed, so that a term fits in 12 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C, packed(4))]
pub struct Number(pub i64);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnvData {
    pub method: MethodId,
    pub args: Objs,
    pub run: Run,
    /// The call that this is the callee of, where two such calls make two objects.
    pub call: Obj,
}

/// What a summary keeps of its heap.
#[derive(Default)]
pub struct Terms {
    pub(super) terms: Vec<Term>,
    pub(super) envs: Vec<EnvData>,
}

/// A term as its kind and its parts, which go in registers, and hash and compare without a branch.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct TermKey(u64, u32);

impl Term {
    #[inline(always)]
    pub(super) fn key(self) -> TermKey {
        let [kind, first, second]: [u32; 3] = match self {
            Term::Unknown => [0, 0, 0],
            Term::Null => [1, 0, 0],
            Term::UiThread => [2, 0, 0],
            Term::Shutdown => [2, 1, 0],
            Term::Room(queue) => [2, 2, queue.0],
            Term::Int(Number(int)) => [3, (int >> 32) as u32, int as u32],
            Term::Text(text) => [4, text.index() as u32, 0],
            Term::Class(class) => [5, class.index() as u32, 0],
            Term::This(class, run) => [6, class.0, run.0],
            Term::Static(field) => [7, field.0, 0],
            Term::Field(base, field) => [8, base.0, field.0],
            Term::Element(base, index) => [9, base.0, index.0],
            Term::Got(base, callee) => [10, base.0, callee.0],
            Term::Local(env, value) => [11, env.0, value.into()],
            Term::As(inner, class) => [12, inner.0, class.index() as u32],
            Term::OrNull(inner) => [13, inner.0, 0],
            Term::Param(method, index, run) => [14 + u32::from(index), method.0, run.0],
        };
        TermKey(u64::from(first) << 32 | u64::from(second), kind)
    }

    /// With other objects in place of those that it names. It leaves a local's call as it is.
    #[inline]
    pub fn with_parts(self, mut other: impl FnMut(Obj) -> Obj) -> Term {
        match self {
            Term::Field(base, field) => Term::Field(other(base), field),
            Term::Element(base, index) => Term::Element(other(base), other(index)),
            Term::Got(base, callee) => Term::Got(other(base), callee),
            Term::Room(queue) => Term::Room(other(queue)),
            Term::As(inner, name) => Term::As(other(inner), name),
            Term::OrNull(inner) => Term::OrNull(other(inner)),
            whole => whole,
        }
    }

    /// The field, of an object or a class, that this is the value of.
    pub fn field(self) -> Option<FieldId> {
        if let Term::Field(_, field) | Term::Static(field) = self { Some(field) } else { None }
    }
}

impl Terms {
    pub fn term(&self, obj: Obj) -> Term {
        self.terms[obj.0 as usize]
    }

    pub fn env(&self, env: Env) -> &EnvData {
        &self.envs[env.0 as usize]
    }

    /// [`EnvData::call`], as the calling method and its value for the result.
    pub(super) fn call_of(&self, env: Env) -> Option<(MethodId, ValueId)> {
        let Term::Local(caller, result) = self.term(self.env(env).call) else { return None };
        Some((self.env(caller).method, result))
    }

    /// The object without what is known of its type.
    pub fn bare(&self, obj: Obj) -> Obj {
        match self.term(obj) {
            Term::As(inner, _) | Term::OrNull(inner) => inner,
            _ => obj,
        }
    }

    /// The object that `obj` is a field, an element or a getter's result of.
    pub fn holder(&self, obj: Obj) -> Option<Obj> {
        match self.term(self.bare(obj)) {
            Term::Field(base, _) | Term::Element(base, _) | Term::Got(base, _) | Term::Room(base) => {
                Some(base)
            }
            _ => None,
        }
    }

    /// The queue that `obj` is the room in.
    pub fn queue_of(&self, obj: Obj) -> Option<Obj> {
        if let Term::Room(queue) = self.term(obj) { Some(queue) } else { None }
    }

    pub fn is_room(&self, obj: Obj) -> bool {
        self.queue_of(obj).is_some()
    }

    /// The object, then its holder and so on to the path's root.
    pub fn path(&self, obj: Obj) -> impl Iterator<Item = Obj> + Clone + '_ {
        std::iter::successors(Some(self.bare(obj)), |&obj| self.holder(obj))
    }
}

impl Obj {
    pub const UNKNOWN: Obj = Obj(0);
    pub const NULL: Obj = Obj(1);
    pub const UI_THREAD: Obj = Obj(2);
    pub const SHUTDOWN: Obj = Obj(3);
}
