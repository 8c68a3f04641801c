//! Objects as access paths. Two equal [`Obj`]s of one heap are one object.

mod coroutines;
mod describe;
mod dispatch;
mod evaluate;
mod executors;
mod fields;
mod instances;
mod locks;
mod picking;
mod requests;
mod roles;
mod terms;
mod trimming;
mod wrapped;

use std::cell::Cell;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub use dispatch::{Certainty, Choice, Choices, Runner};
pub use terms::{Env, EnvData, Number, Obj, Objs, Run, Term, Terms};
pub use trimming::{Places, TermPlaces};

use self::evaluate::KnownValues;
use self::terms::TermKey;
use crate::lift::ir::{OpKind, Value, ValueId};
use crate::limits::{EVALUATION_DEPTH, EVALUATION_STEPS, PATH_LENGTH};
use crate::name::Name;
use crate::numbering::{KEPT_ROOM, Numbering};
use crate::program::{Code, FieldId, MethodId, OpSite, Origin, Program};
use crate::summary::helper_calls::HelperRuns;

pub struct Heap<'p> {
    pub program: &'p Program,
    terms: Terms,
    /// By object.
    notes: Vec<Note>,
    ids: FxHashMap<TermKey, Obj>,
    env_ids: Numbering,
    values: KnownValues,
    fields: FxHashMap<(Obj, FieldId), Obj>,
    definitions: FxHashMap<Obj, Objs>,
    pub(super) helper_runs: HelperRuns,
    nesting: u8,
    /// Since `nesting` was last zero.
    steps: u32,
}

struct Note {
    path_length: u8,
    /// Once it has been asked for.
    known_type: Option<Option<Name>>,
    /// Whether it is an allocation, once that has been asked for. The code would be slow to fetch again.
    is_made: Cell<Option<bool>>,
}

impl std::ops::Deref for Heap<'_> {
    type Target = Terms;

    fn deref(&self) -> &Terms {
        &self.terms
    }
}

impl<'p> Heap<'p> {
    pub fn new(program: &'p Program) -> Heap<'p> {
        let objects = 24;
        let mut heap = Heap {
            program,
            terms: Terms { terms: Vec::with_capacity(objects), envs: Vec::with_capacity(objects / 2) },
            notes: Vec::with_capacity(objects),
            ids: FxHashMap::with_capacity_and_hasher(2 * objects, Default::default()),
            env_ids: Numbering::with_capacity(objects / 2),
            values: KnownValues::default(),
            fields: FxHashMap::default(),
            definitions: FxHashMap::default(),
            helper_runs: HelperRuns::default(),
            nesting: 0,
            steps: 0,
        };
        heap.add_constants();
        heap
    }

    fn add_constants(&mut self) {
        for term in [Term::Unknown, Term::Null, Term::UiThread, Term::Shutdown] {
            self.intern(term);
        }
    }

    /// Leaves the heap as new, but for its room.
    pub fn clear(&mut self) {
        fn clear<K: Eq + std::hash::Hash, V>(map: &mut FxHashMap<K, V>) {
            map.clear();
            map.shrink_to(KEPT_ROOM);
        }
        let Heap { terms: Terms { terms, envs }, notes, ids, env_ids, values, fields, definitions, .. } =
            self;
        terms.clear();
        envs.clear();
        notes.clear();
        clear(ids);
        env_ids.clear();
        values.clear();
        clear(fields);
        clear(definitions);
        self.helper_runs.clear();
        self.add_constants();
    }

    /// Inlined, since its callers know which kind of term it is.
    #[inline(always)]
    pub fn intern(&mut self, term: Term) -> Obj {
        self.intern_by_key(term.key(), &term)
    }

    fn intern_by_key(&mut self, key: TermKey, term: &Term) -> Obj {
        let room = match self.ids.entry(key) {
            Entry::Occupied(known) => return *known.get(),
            Entry::Vacant(room) => room,
        };
        let path_length = match *term {
            Term::Field(base, _) | Term::Element(base, _) | Term::Got(base, _) | Term::Room(base) => {
                match self.notes[base.0 as usize].path_length {
                    _ if base == Obj::UNKNOWN || base == Obj::NULL => return Obj::UNKNOWN,
                    PATH_LENGTH.. => return Obj::UNKNOWN,
                    length => length + 1,
                }
            }
            _ => 0,
        };
        let new = Obj(self.notes.len() as u32);
        self.terms.terms.push(*term);
        self.notes.push(Note { path_length, known_type: None, is_made: Cell::new(None) });
        room.insert(new);
        new
    }

    pub fn intern_env(&mut self, data: EnvData) -> Env {
        Env(self.env_ids.place(&mut self.terms.envs, data))
    }

    /// The method called with arguments of which nothing is known.
    pub fn open_env(&mut self, method: MethodId, run: Run) -> Env {
        let declaration = self.program.method(method);
        let count = declaration.parameter_count;
        let mut args = Objs::new();
        (0..count).for_each(|index| args.push(self.intern(Term::Param(method, index as u8, Run::WALKED))));
        // A constructor that is walked has a receiver of its own, which nobody else has yet.
        let is_new = declaration.is_constructor() && run == Run::WALKED;
        if !declaration.is_static() && !is_new {
            args[0] = self.intern(Term::This(self.program.owner(method), Run::WALKED));
        }
        self.intern_env(EnvData { method, args, run, call: Obj::UNKNOWN })
    }

    pub fn code(&self, env: Env) -> Code<'p> {
        self.program.code(self.env(env).method)
    }

    /// The op that made `obj`, if it is an allocation.
    #[inline]
    pub fn allocation(&self, obj: Obj) -> Option<(Env, OpSite)> {
        let obj = self.bare(obj);
        let Term::Local(env, value) = self.term(obj) else { return None };
        let is_made = &self.notes[obj.0 as usize].is_made;
        let found = (is_made.get() != Some(false)).then(|| self.allocation_in(env, value))?;
        is_made.set(Some(found.is_some()));
        found
    }

    #[inline]
    fn allocation_in(&self, env: Env, value: ValueId) -> Option<(Env, OpSite)> {
        let code = self.code(env);
        match code.body.value(value) {
            Value::Result(made) if code.allocates(made.op) => Some((env, code.site(made.op))),
            _ => None,
        }
    }

    /// The exact class of an object that a `new` or a lambda made.
    pub fn made_class(&self, obj: Obj) -> Option<Name> {
        Some(self.program.origin_class(Origin::Made(self.allocation(obj)?.1))?.0)
    }

    /// Whether the object was made during the call that is followed, or is owned by one that was.
    pub fn is_local(&self, obj: Obj) -> bool {
        match self.term(obj) {
            Term::As(inner, _) | Term::OrNull(inner) | Term::Room(inner) => self.is_local(inner),
            Term::Field(base, field) => self.program.field_facts(field).is_owned && self.is_local(base),
            Term::Param(method, 0, _) => self.program.method(method).is_constructor(),
            Term::Local(env, _) if self.allocation(obj).is_some() => match self.env(env) {
                EnvData { run: Run::PAST, args, .. } => args.first().is_some_and(|&this| self.is_local(this)),
                _ => true,
            },
            _ => false,
        }
    }

    /// The most specific type that the object is known to have.
    #[inline]
    pub fn type_of(&mut self, obj: Obj) -> Option<Name> {
        self.notes[obj.0 as usize].known_type.unwrap_or_else(|| self.note_type(obj))
    }

    fn note_type(&mut self, obj: Obj) -> Option<Name> {
        // A phi can be among its own inputs.
        self.notes[obj.0 as usize].known_type = Some(None);
        let found = self.find_type(obj);
        self.notes[obj.0 as usize].known_type = Some(found);
        found
    }

    fn find_type(&mut self, obj: Obj) -> Option<Name> {
        let program = self.program;
        match self.term(obj) {
            Term::As(_, name) => Some(name),
            Term::OrNull(inner) => self.type_of(inner),
            Term::This(class, _) => Some(program.class_name(class)),
            Term::Param(method, 0, _) if !program.method(method).is_static() => {
                Some(program.class_name(program.owner(method)))
            }
            Term::Param(method, index, _) => program.code(method).parameter_type(index),
            Term::Static(field) | Term::Field(_, field) => program.field_type(field),
            Term::Element(array, _) => self.type_of(array)?.strip_prefix('[').map(Name::from),
            Term::Got(_, callee) => program.callee(callee).result_type(),
            Term::Local(env, value) => {
                let code = self.code(env);
                match code.body.value(value) {
                    Value::Result(made) => match code.body.op(made.op).kind {
                        OpKind::New(class) => Some(code.type_name(class)),
                        OpKind::NewArray(element) => {
                            Some(Name::from(&format!("[{}", code.type_name(element))))
                        }
                        OpKind::Lambda(lambda) => Some(code.lambda(lambda).interface),
                        _ => code.callee_at(made.op)?.result_type(),
                    },
                    _ => {
                        let types: SmallVec<[Name; 4]> = self
                            .phi_inputs(obj)
                            .into_iter()
                            .filter_map(|input| self.type_of(input))
                            .collect();
                        let mut above = program.hierarchy.supertypes(*types.first()?);
                        above.find(|&common| {
                            types.iter().all(|&name| program.hierarchy.is_subtype(name, common))
                        })
                    }
                }
            }
            _ => None,
        }
    }

    /// The object, known to be a `name` too.
    #[inline]
    pub fn narrow(&mut self, obj: Obj, name: Name) -> Obj {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        let is_exactly_it = self.notes[obj.0 as usize].known_type == Some(Some(name));
        if is_exactly_it || obj == Obj::UNKNOWN || obj == Obj::NULL || hierarchy.is_general(name) {
            return obj;
        }
        match self.type_of(obj) {
            Some(known) if hierarchy.is_subtype(known, name) => obj,
            Some(known)
                if program.is_class(known) && !program.is_class(name) && !hierarchy.is_general(known) =>
            {
                obj
            }
            _ => self.intern(Term::As(self.bare(obj), name)),
        }
    }

    /// Runs `evaluate` unless evaluation is already too deep, or has branched out too far.
    fn nested<T>(&mut self, evaluate: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.steps = if self.nesting == 0 { 0 } else { self.steps.saturating_add(1) };
        if self.nesting >= EVALUATION_DEPTH || self.steps > EVALUATION_STEPS {
            return None;
        }
        self.nesting += 1;
        let result = evaluate(self);
        self.nesting -= 1;
        result
    }

    /// Copies an object of another heap into this one, as part of `run`.
    pub fn import(&mut self, from: &Terms, obj: Obj, run: Run, copied: &mut FxHashMap<Obj, Obj>) -> Obj {
        if let Some(&known) = copied.get(&obj) {
            return known;
        }
        let term = match from.term(obj) {
            Term::This(class, _) => Term::This(class, run),
            Term::Param(method, index, _) => Term::Param(method, index, run),
            Term::Local(env, value) => Term::Local(self.import_env(from, env, run, copied), value),
            term => term.with_parts(|part| self.import(from, part, run, copied)),
        };
        let imported = self.intern(term);
        copied.insert(obj, imported);
        imported
    }

    pub fn import_env(&mut self, from: &Terms, env: Env, run: Run, copied: &mut FxHashMap<Obj, Obj>) -> Env {
        let data = from.env(env);
        let args = data.args.iter().map(|&arg| self.import(from, arg, run, copied)).collect();
        let call = self.import(from, data.call, run, copied);
        self.intern_env(EnvData {
            method: data.method,
            args,
            run: if data.run == Run::PAST { Run::PAST } else { run },
            call,
        })
    }
}
