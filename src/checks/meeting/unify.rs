//! Makes the access paths of different threads equal, or finds the fact that forbids it.

use rustc_hash::FxHashMap;

use super::Refutation;
use crate::limits::{RESOLUTION_DEPTH, UNIFICATION_STEPS};
use crate::program::{FieldId, Flow, Origin};
use crate::summary::{EnvData, Heap, Obj, Run, Term};

/// One set of assumptions about the heap, for a whole cycle.
pub struct Unifier<'p> {
    pub heap: Heap<'p>,
    /// Runs that are still inside the constructor of their receiver.
    pub constructing: Vec<Run>,
    /// Each assumes that a root or a changeable path is another object.
    bindings: Vec<(Obj, Obj)>,
    /// The bindings that are not of a root: what the heap must look like.
    pub assumed: Vec<(Obj, Obj)>,
    fuel: u32,
}

type Outcome = Result<(), Refutation>;

impl<'p> Unifier<'p> {
    pub fn new(heap: Heap<'p>) -> Self {
        Unifier { heap, constructing: Vec::new(), bindings: Vec::new(), assumed: Vec::new(), fuel: 0 }
    }

    /// The object under all that has been assumed.
    pub fn resolve(&mut self, obj: Obj) -> Obj {
        self.resolve_within(obj, RESOLUTION_DEPTH, &mut FxHashMap::default())
    }

    fn resolve_within(&mut self, obj: Obj, depth: u8, known: &mut FxHashMap<Obj, Obj>) -> Obj {
        let obj = self.heap.bare(obj);
        let Some(depth) = depth.checked_sub(1) else { return obj };
        if let Some(&resolved) = known.get(&obj) {
            return resolved;
        }
        let rebuilt = self.rebuild(obj, depth, known);
        let resolved = match self.bindings.iter().find(|&&(from, _)| from == rebuilt || from == obj) {
            Some(&(_, to)) => self.resolve_within(to, depth, known),
            None => rebuilt,
        };
        known.insert(obj, resolved);
        resolved
    }

    /// Resolves the parts, so that facts about fields can shorten the whole.
    fn rebuild(&mut self, obj: Obj, depth: u8, known: &mut FxHashMap<Obj, Obj>) -> Obj {
        let term = match self.heap.term(obj) {
            Term::Field(base, field) => {
                let base = self.resolve_within(base, depth, known);
                let field = self.heap.field(base, field);
                return self.heap.bare(field);
            }
            Term::Element(base, index) => Term::Element(
                self.resolve_within(base, depth, known),
                self.resolve_within(index, depth, known),
            ),
            Term::Got(base, callee) => Term::Got(self.resolve_within(base, depth, known), callee),
            Term::Room(queue) => Term::Room(self.resolve_within(queue, depth, known)),
            Term::Local(env, value) if self.heap.env(env).run == Run::PAST => {
                let data = self.heap.env(env).clone();
                let args = data.args.iter().map(|&arg| self.resolve_within(arg, depth, known)).collect();
                let call = self.resolve_within(data.call, depth, known);
                Term::Local(self.heap.intern_env(EnvData { args, call, ..data }), value)
            }
            _ => return obj,
        };
        self.heap.intern(term)
    }

    /// Whether the path is one particular object, which no assumption can make another.
    pub fn is_fixed(&self, obj: Obj) -> bool {
        match self.heap.term(obj) {
            Term::Static(field) | Term::Field(_, field) => self.heap.program.field_facts(field).is_owned,
            Term::Local(..) => self.heap.allocation(obj).is_some(),
            Term::Param(_, _, run) => self.constructing.contains(&run) && self.heap.is_local(obj),
            Term::This(..)
            | Term::Element(..)
            | Term::Got(..)
            | Term::As(..)
            | Term::OrNull(_)
            | Term::Unknown => false,
            _ => true,
        }
    }

    fn is_root(&self, obj: Obj) -> bool {
        matches!(self.heap.term(obj), Term::This(..) | Term::Param(..))
    }

    /// Each call has steps of its own, so that a long ring does not use them up.
    pub fn equate(&mut self, a: Obj, b: Obj) -> Outcome {
        self.fuel = UNIFICATION_STEPS;
        self.unify(a, b)
    }

    fn unify(&mut self, a: Obj, b: Obj) -> Outcome {
        self.fuel = self.fuel.checked_sub(1).ok_or(Refutation::DifferentObjects)?;
        let (a, b) = (self.resolve(a), self.resolve(b));
        if a == b {
            return Ok(());
        }
        match (self.heap.term(a), self.heap.term(b)) {
            (Term::Unknown, _) | (_, Term::Unknown) => Ok(()),
            (Term::Field(x, f), Term::Field(y, g))
                if f == g && (self.is_fixed(a) || !self.are_nested(x, y)) =>
            {
                self.unify(x, y)
            }
            (Term::Param(x, 0, _), Term::Param(y, 0, _))
                if x == y && self.heap.program.method(x).is_constructor() =>
            {
                Err(Refutation::DifferentObjects)
            }
            (Term::Room(x), Term::Room(y)) => self.unify(x, y),
            (Term::Got(x, f), Term::Got(y, g)) if f == g && !self.are_nested(x, y) => self.unify(x, y),
            (Term::Element(x, i), Term::Element(y, j))
                if self.heap.are_alike(x, y) || self.are_same_field(x, y) =>
            {
                self.unify(x, y)?;
                self.unify(i, j)
            }
            _ if self.heap.are_of_different_calls(a, b) => Err(Refutation::DifferentObjects),
            (Term::Local(x, v), Term::Local(y, w)) if self.is_fixed(a) && self.is_fixed(b) => {
                let (x, y) = (self.heap.env(x).clone(), self.heap.env(y).clone());
                if (x.method, v, x.run, y.run) != (y.method, w, Run::PAST, Run::PAST) {
                    return Err(Refutation::DifferentObjects);
                }
                self.unify(x.call, y.call)?;
                x.args.iter().zip(&y.args).try_for_each(|(&x, &y)| self.unify(x, y))
            }
            _ => match (self.is_fixed(a), self.is_fixed(b)) {
                (true, true) => Err(Refutation::DifferentObjects),
                (true, false) => self.bind(b, a),
                (false, true) => self.bind(a, b),
                // Binding a root assumes nothing about the heap, and binding the longer path ends.
                _ if self.weight(a, b) > self.weight(b, a) => self.bind(a, b),
                _ => self.bind(b, a),
            },
        }
    }

    fn are_same_field(&self, a: Obj, b: Obj) -> bool {
        matches!((self.heap.term(a), self.heap.term(b)), (Term::Field(_, f), Term::Field(_, g)) if f == g)
    }

    fn are_nested(&self, a: Obj, b: Obj) -> bool {
        self.heap.path(a).any(|part| part == b) || self.heap.path(b).any(|part| part == a)
    }

    fn weight(&self, obj: Obj, other: Obj) -> (bool, bool, usize) {
        let contains_other = self.heap.path(obj).any(|part| part == other);
        (contains_other, self.is_root(obj), self.heap.path(obj).count())
    }

    fn bind(&mut self, free: Obj, to: Obj) -> Outcome {
        self.check_loop(free, to)?;
        self.check_loop(to, free)?;
        if self.is_fixed(to) {
            self.check_reachable(free, to)?;
        }
        if !self.is_root(free) && self.heap.type_of(free).is_some() || self.heap.holder(free).is_some() {
            self.assumed.push((free, to));
        }
        // `x` is `x.a.b`, whose `b` is owned: there is no shorter name to give either.
        if self.heap.path(to).any(|part| part == free) {
            self.assumed.push((to, free));
            self.bindings.push((to, free));
        } else {
            self.bindings.push((free, to));
        }
        self.settle()
    }

    /// A path can lead back to its start only if some link was set after both ends existed.
    fn check_loop(&self, path: Obj, start: Obj) -> Outcome {
        if !self.heap.path(path).skip(1).any(|part| part == start) {
            return Ok(());
        }
        let (program, round) = (self.heap.program, self.heap.path(path).take_while(|&part| part != start));
        let all_links = |holds: &dyn Fn(FieldId) -> bool| {
            round.clone().all(|part| matches!(self.heap.term(part), Term::Field(_, field) if holds(field)))
        };
        if all_links(&|field| program.field_facts(field).is_owned) {
            return Err(Refutation::OwnedObjects);
        }
        if all_links(&|field| program.field_facts(field).is_injected)
            || all_links(&|field| program.is_set_in_private(field))
        {
            return Err(Refutation::OneDirection);
        }
        Ok(())
    }

    /// Whether the particular object `fixed` can have got to where `free` is read from.
    fn check_reachable(&mut self, free: Obj, fixed: Obj) -> Outcome {
        let program = self.heap.program;
        let is_unshared = |obj| {
            self.heap.is_local(obj) && self.heap.path(obj).last().is_some_and(|root| self.is_fixed(root))
        };
        if is_unshared(fixed) && self.heap.type_of(free).is_some() {
            return Err(Refutation::NotShared);
        }
        // A lock that was made for one wrapper is in no other.
        if let Term::Field(wrapper, field) = self.heap.term(free)
            && let Some(path) = self.heap.as_wrapped(fixed)
            && let Term::Field(own, kept_in) = self.heap.term(path)
            && field == kept_in
            && !self.is_fixed(wrapper)
        {
            self.check_reachable(wrapper, own)?;
        }
        if self.heap.term(fixed).field().is_some_and(|field| program.is_confined(field)) {
            // A thread that its constructor has started has the object too.
            return match self.heap.term(free) {
                Term::Param(method, 0, _) if self.heap.is_made_by(fixed, method) => Ok(()),
                Term::Element(_, index)
                    if self.heap.int(index).is_none() && self.is_listed_in(fixed, free) =>
                {
                    Ok(())
                }
                _ => Err(Refutation::OwnedObjects),
            };
        }
        let Some(flow @ Flow::Field(_, false)) = self.heap.flow_of(free) else { return Ok(()) };
        let origins = program.origins(flow);
        let made: Vec<_> =
            self.heap.definitions(fixed).into_iter().filter_map(|made| self.heap.allocation(made)).collect();
        let fits = |origin: &Origin| match *origin {
            Origin::Made(site) => made.iter().any(|&(_, made)| made == site),
            Origin::Instance(_) => true,
        };
        if origins.is_open() || made.is_empty() || origins.list.iter().any(fits) {
            Ok(())
        } else {
            Err(Refutation::DifferentObjects)
        }
    }

    /// Whether the field's object is among those that a method has put in its own list, as in `List.of(part, other)`.
    fn is_listed_in(&mut self, part: Obj, element: Obj) -> bool {
        let listed = self.heap.local_elements(element);
        let field = |object| self.heap.term(self.heap.bare(object)).field();
        listed.into_iter().any(|object| field(object) == field(part))
    }

    /// A new binding can change what an earlier one's path means.
    fn settle(&mut self) -> Outcome {
        for index in 0..self.bindings.len().saturating_sub(1) {
            let (from, to) = self.bindings[index];
            let rebuilt = self.rebuild(from, RESOLUTION_DEPTH, &mut FxHashMap::default());
            if rebuilt != from {
                self.bindings.remove(index);
                self.assumed.retain(|&assumed| assumed != (from, to));
                self.unify(rebuilt, to)?;
                return self.settle();
            }
        }
        Ok(())
    }
}
