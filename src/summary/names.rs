//! Lock names: what a lock is called in every thread, and so which locks can be one.

use smallvec::SmallVec;

use super::heap::{Heap, Obj, Term};
use super::pairs::{Lock, LockKind, Named};
use crate::finding::LockLabel;
use crate::lift::ir::OpKind;
use crate::limits::NAME_LENGTH;
use crate::name::Name;
use crate::program::{FieldId, OpSite, Origin, Program, simple_name, without_numbers};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LockName {
    pub anchor: Anchor,
    pub steps: SmallVec<[NameStep; 2]>,
    /// A family, so that all modes of one lock have one name.
    pub kind: LockKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Anchor {
    /// Any object of this type.
    Type(Name),
    Static(FieldId),
    Class(Name),
    Text(Name),
    /// An object made here, and whether only the threads of one call can have it.
    Site(OpSite, bool),
    UiThread,
    Shutdown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NameStep {
    Field(FieldId),
    /// With its index if that is a constant.
    Element(Option<i64>),
    Got(Name),
    Room,
}

type Path = (Anchor, SmallVec<[NameStep; 2]>);

impl Heap<'_> {
    /// The names of all the objects that the lock may be.
    pub fn names(&mut self, lock: Lock) -> SmallVec<[Named; 1]> {
        let alternatives =
            if lock.kind.is_real() { self.lock_alternatives(lock.object) } else { [lock.object][..].into() };
        let is_guess = alternatives.len() > 1;
        let named = |object| Some(Named { name: self.lock_name(Lock { object, ..lock })?, object, is_guess });
        alternatives.into_iter().filter_map(named).collect()
    }

    pub fn lock_name(&mut self, lock: Lock) -> Option<LockName> {
        let (anchor, steps) = self.name(lock.object, true)?;
        Some(LockName { anchor, steps, kind: lock.kind.family() })
    }

    fn name(&mut self, obj: Obj, may_follow_origin: bool) -> Option<Path> {
        let (program, bare) = (self.program, self.bare(obj));
        let just = |anchor| Some((anchor, SmallVec::new()));
        let specific = self.type_of(obj).filter(|&name| !program.hierarchy.is_general(name));
        let is_owned = |field| program.field_facts(field).is_owned;
        match self.term(bare) {
            Term::UiThread => just(Anchor::UiThread),
            Term::Shutdown => just(Anchor::Shutdown),
            Term::Class(class) => just(Anchor::Class(class)),
            Term::Text(text) => just(Anchor::Text(text)),
            Term::This(class, _) => just(Anchor::Type(specific.unwrap_or(program.class_name(class)))),
            Term::Room(queue) => {
                let (anchor, mut steps) = self.name(queue, may_follow_origin)?;
                steps.push(NameStep::Room);
                Some((anchor, steps))
            }
            Term::Static(field) if is_owned(field) => just(Anchor::Static(field)),
            Term::Field(base, field) if is_owned(field) => {
                self.name_within(base, program.field(field).owner, NameStep::Field(field))
            }
            Term::Local(..) if let Some(path) = self.as_wrapped(bare) => self.name_by_place(path),
            Term::Local(..) if let Some((_, site)) = self.allocation(bare) => {
                just(Anchor::Site(site, self.is_local(bare)))
            }
            _ if let Some(class) = specific => just(Anchor::Type(class)),
            _ if let Some(name) = may_follow_origin.then(|| self.name_by_origin(bare)).flatten() => {
                Some(name)
            }
            _ => self.name_by_place(bare),
        }
    }

    /// A lock that is passed around goes by the name that it has where it was made.
    fn name_by_origin(&mut self, obj: Obj) -> Option<Path> {
        if matches!(self.term(obj), Term::Element(..)) {
            return None;
        }
        let program = self.program;
        match program.origins(self.flow_of(obj)?).list[..] {
            [Origin::Instance(class)] => Some((Anchor::Type(class), SmallVec::new())),
            [Origin::Made(site)] if program.wrapper_made_for(site).is_none() => {
                let at_home = self.at_home(site);
                // An object that a class makes for its own field, in a roundabout way, is best called by that field.
                let maker = self.program.owner(site.method);
                let is_own = match self.term(obj) {
                    Term::Field(_, field) => {
                        self.program.field(field).class == Some(maker)
                            && self.program.method(site.method).is_constructor()
                    }
                    Term::Got(_, getter) => self.program.callee(getter).declared == Some(site.method),
                    _ => false,
                };
                self.name(at_home, false).filter(|(anchor, _)| !is_own || !matches!(anchor, Anchor::Site(..)))
            }
            _ => None,
        }
    }

    fn name_by_place(&mut self, obj: Obj) -> Option<Path> {
        let program = self.program;
        match self.term(obj) {
            Term::Static(field) => Some((Anchor::Static(field), SmallVec::new())),
            Term::Field(base, field) => {
                self.name_within(base, program.field(field).owner, NameStep::Field(field))
            }
            Term::Got(base, callee) => {
                let member = program.callee(callee).member;
                (!program.hierarchy.is_general(member.owner) || !self.definitions(obj).is_empty())
                    .then(|| self.name_within(base, member.owner, NameStep::Got(member.name)))?
            }
            Term::Element(container, index) => {
                let (anchor, mut steps) = self.name(container, true)?;
                steps.push(NameStep::Element(self.int(index)));
                Some((anchor, steps))
            }
            _ => None,
        }
    }

    fn name_within(&mut self, base: Obj, owner: Name, step: NameStep) -> Option<Path> {
        let is_particular = match self.term(base) {
            Term::Static(field) | Term::Field(_, field) => self.program.field_facts(field).is_owned,
            _ => self.allocation(base).is_some(),
        };
        let prefix = is_particular
            .then(|| self.name(base, false))
            .flatten()
            .filter(|(_, steps)| steps.len() < NAME_LENGTH);
        let (anchor, mut steps) = prefix.unwrap_or((Anchor::Type(owner), SmallVec::new()));
        steps.push(step);
        Some((anchor, steps))
    }
}

impl LockName {
    pub fn is_local(&self) -> bool {
        matches!(self.anchor, Anchor::Site(_, true))
    }

    /// Whether the name stands for a single object in the whole program.
    pub fn is_global(&self) -> bool {
        !matches!(self.anchor, Anchor::Type(_) | Anchor::Site(..))
            && !self.steps.contains(&NameStep::Element(None))
    }

    /// The type of the object that the anchor and the first `length` steps lead to.
    pub fn type_at(&self, program: &Program, length: usize) -> Option<Name> {
        match (length.checked_sub(1).map(|last| self.steps[last]), self.anchor) {
            (Some(NameStep::Field(field)), _) | (None, Anchor::Static(field)) => program.field_type(field),
            (None, Anchor::Type(class)) => Some(class),
            (None, Anchor::Site(site, false)) => {
                program.origin_class(Origin::Made(site)).map(|(class, _)| class)
            }
            _ => None,
        }
    }

    /// Whether one lock can have both names.
    pub fn may_equal(&self, other: &LockName, program: &Program) -> bool {
        if self.kind != other.kind {
            return false;
        }
        let fit = |&(a, b): &(&NameStep, &NameStep)| match (a, b) {
            (NameStep::Element(i), NameStep::Element(j)) if i.is_none() || j.is_none() => true,
            _ => a == b,
        };
        let shared = self.steps.iter().rev().zip(other.steps.iter().rev()).take_while(fit).count();
        let covers = |general: &LockName, particular: &LockName| {
            let Anchor::Type(class) = general.anchor else { return false };
            let length = particular.steps.len() - shared;
            let is_related =
                |name| !program.hierarchy.is_general(name) && program.hierarchy.are_related(name, class);
            general.steps.len() == shared
                && !particular.is_local()
                && (shared > 0 || particular.type_at(program, length).is_some_and(is_related))
        };
        let is_same =
            self.anchor == other.anchor && shared == self.steps.len() && shared == other.steps.len();
        is_same || covers(self, other) || covers(other, self)
    }

    pub fn label(&self, program: &Program) -> LockLabel {
        let class = |name: Name| (name.to_string(), simple_name(&name).to_owned());
        let ((full, short), mut rest) = match self.anchor {
            Anchor::Type(name) => (class(name), String::new()),
            Anchor::Static(field) => {
                (class(program.field(field).owner), format!(".{}", program.field(field).name))
            }
            Anchor::Class(name) if self.kind == LockKind::Init => (class(name), ".<clinit>".into()),
            Anchor::Class(name) => (class(name), ".class".into()),
            Anchor::Text(text) => (Default::default(), format!("\"{text}\"")),
            Anchor::Site(site, _) => {
                (class(program.class_name(program.owner(site.method))), site_label(program, site))
            }
            Anchor::UiThread => (Default::default(), "UI thread".into()),
            Anchor::Shutdown => (Default::default(), "JVM shutdown".into()),
        };
        for step in &self.steps {
            rest += &match *step {
                // Kotlin's `val lock by lazy { ... }` goes by the name that it has in the source.
                NameStep::Got(getter)
                    if getter == "getValue"
                        && let Some(property) = rest.strip_suffix("$delegate") =>
                {
                    rest.truncate(property.len());
                    continue;
                }
                NameStep::Field(field) => format!(".{}", program.field(field).name),
                NameStep::Element(index) => {
                    format!("[{}]", index.map_or(String::new(), |index| index.to_string()))
                }
                NameStep::Got(getter) => format!(".{getter}()"),
                NameStep::Room => continue,
            };
        }
        // The monitor of a `Lock` object is not that lock.
        if self.kind == LockKind::Monitor
            && self.type_at(program, self.steps.len()).is_some_and(|class| program.is_lock_type(class))
        {
            rest += " (monitor)";
        }
        LockLabel { full: full + &rest, short: short + &rest }
    }

    /// The label as a fingerprint uses it: the same with any compiler, and with or without debug information.
    pub fn identity(&self, program: &Program) -> String {
        let steps = || {
            LockName { anchor: Anchor::UiThread, ..self.clone() }.label(program).full.replacen(
                "UI thread",
                "",
                1,
            )
        };
        let label = match self.anchor {
            Anchor::Site(site, _) => {
                format!(
                    "{}:{}{}",
                    program.stable_method_name(site.method),
                    numbered_allocation(program, site),
                    steps()
                )
            }
            Anchor::Type(class) => program.stable_class_name(class) + &steps(),
            _ => self.label(program).full,
        };
        without_numbers(&label) + if self.steps.last() == Some(&NameStep::Room) { " (room)" } else { "" }
    }
}

/// `.main:lock` for the variable `lock` of `main`.
fn site_label(program: &Program, site: OpSite) -> String {
    let variable = program.method(site.method).variable_of(site.op);
    let name = variable.map_or_else(|| numbered_allocation(program, site), |name| name.to_string());
    format!(".{}:{name}", program.site(site.method, None).method)
}

/// `Object#2` for a method's second `new Object`.
fn numbered_allocation(program: &Program, site: OpSite) -> String {
    let code = program.code(site.method);
    let kind = code.body.op(site.op).kind;
    let what = match kind {
        OpKind::New(class) => simple_name(&code.type_name(class)).to_owned(),
        OpKind::Call(callee, _) => format!("{}()", code.callee(callee).member.name),
        OpKind::Lambda(_) => "lambda".into(),
        _ => "array".into(),
    };
    match code.body.ops[..site.op as usize].iter().filter(|op| op.kind == kind).count() {
        0 => what,
        earlier => format!("{what}#{}", earlier + 1),
    }
}
