//! Who calls each method, who reads and writes each field, and who makes each class.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Callee, CalleeId, ClassId, Code, FieldId, MethodId, OpSite, Program, Table};
use crate::lift::ir::{BlockIndex, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::{HOLDER_DEPTH, HOLDER_DEPTH_IN_GETTER};
use crate::models::MethodModel;
use crate::name::Name;

/// An op that can run a method, with all that a pass over the whole program would fetch its code for.
#[derive(Clone, Copy)]
pub struct CallSite {
    pub method: MethodId,
    pub op: OpIndex,
    pub form: CallForm,
    pub occasion: Occasion,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallForm {
    /// It only makes a lambda or an object.
    Making,
    /// Its first operand is read from a field.
    OnField,
    Other,
}

/// When a call is made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    Always,
    OnSomePaths,
    /// On the way to a `throw`, or when a static field switches it on.
    Exceptionally,
}

impl CallSite {
    pub fn site(self) -> OpSite {
        OpSite { method: self.method, op: self.op }
    }

    pub fn is_call(self) -> bool {
        self.form != CallForm::Making
    }
}

#[derive(Default)]
pub(super) struct Uses {
    /// By callee, twice over: the second half is for virtual calls.
    calls: Table<CallSite>,
    /// By method: the keys of `calls` that can reach it.
    reached_by: Table<u32>,
    writes: Table<OpSite>,
    set_to_null: FxHashSet<FieldId>,
    reads: Table<(MethodId, ValueId)>,
    insertions: Table<OpSite>,
    allocations: Table<OpSite>,
    /// The callees that put something in a receiver of a class that says what it is.
    inserters: Vec<CalleeId>,
}

#[derive(Default)]
struct Found {
    calls: Vec<(u32, CallSite)>,
    writes: Vec<(u32, OpSite)>,
    set_to_null: Vec<FieldId>,
    reads: Vec<(u32, (MethodId, ValueId))>,
    insertions: Vec<(u32, OpSite)>,
    allocations: Vec<(u32, OpSite)>,
}

impl Uses {
    pub fn new(program: &Program) -> Uses {
        let parts: Vec<Found> =
            program.par_methods().fold(Found::default, |found, method| found.with(program, method)).collect();
        fn table<T: Copy>(keys: usize, parts: &[Found], list: fn(&Found) -> &Vec<(u32, T)>) -> Table<T> {
            Table::new(keys, parts.iter().flat_map(list).copied())
        }
        let (callees, fields) = (program.callee_count() as u32, program.fields.all.len());
        let calls = || table(2 * callees as usize, &parts, |found| &found.calls);
        let others = || Uses {
            writes: table(fields, &parts, |found| &found.writes),
            set_to_null: parts.iter().flat_map(|found| &found.set_to_null).copied().collect(),
            reads: table(fields, &parts, |found| &found.reads),
            insertions: table(fields, &parts, |found| &found.insertions),
            allocations: table(program.classes.len(), &parts, |found| &found.allocations),
            inserters: (0..callees)
                .map(CalleeId)
                .filter(|&id| {
                    program.callee(id).model().is_some_and(|model| model.stores.is_some())
                        && !program.hierarchy.is_general(program.callee(id).member.owner)
                })
                .collect(),
            ..Uses::default()
        };
        let (calls, others) = rayon::join(calls, others);
        drop(parts);
        let reached: Vec<_> = (0..2 * callees)
            .into_par_iter()
            .filter(|&key| !calls.get(key).is_empty())
            .flat_map_iter(|key| {
                let callee = &program.links.callees[(key % callees) as usize];
                callee.methods(key >= callees).map(move |method| (method.0, key))
            })
            .collect();
        let reached_by = Table::new(program.method_count(), reached.iter().copied());
        Uses { calls, reached_by, ..others }
    }
}

impl Found {
    fn with(mut self, program: &Program, method: MethodId) -> Found {
        let code = program.code(method);
        let call_key = |index, invoke| {
            code.callee_id(index).0 + u32::from(invoke == Invoke::Virtual) * program.callee_count() as u32
        };
        let blocks = 0..code.body.blocks.len() as BlockIndex;
        for (block, index) in blocks.flat_map(|block| code.body.ops_of(block).map(move |op| (block, op))) {
            let (site, call) = (code.site(index), || code.call_site_in(block, index));
            match code.body.op(index).kind {
                OpKind::Call(callee, invoke) => self.calls.push((call_key(callee, invoke), call())),
                OpKind::Lambda(lambda) => self
                    .calls
                    .push((call_key(code.lambda(lambda).target, code.lambda(lambda).invoke), call())),
                OpKind::PutField(field) | OpKind::PutStatic(field)
                    if code.body.value(code.written(index)) != Value::Null =>
                {
                    self.writes.push((code.field(field).0, site));
                }
                OpKind::PutField(field) | OpKind::PutStatic(field) => {
                    self.set_to_null.push(code.field(field))
                }
                OpKind::New(class) => self
                    .allocations
                    .extend(program.class_named(code.type_name(class)).map(|class| (class.0, site))),
                _ => {}
            }
            if let Some(field) = code
                .filled_by(index)
                .and_then(|container| program.field_behind(code, container, HOLDER_DEPTH))
            {
                self.insertions.push((field.0, site));
            }
        }
        for (id, value) in (0..).zip(code.body.values.iter()) {
            if let Value::Field(_, field) | Value::Static(field) = *value
                && !code.class().refs.fields[usize::from(field)].descriptor.is_primitive()
            {
                self.reads.push((code.field(field).0, (method, id)));
            }
        }
        self
    }
}

impl Program {
    /// The calls and lambdas that are known to be able to run the method.
    pub fn callers(&self, method: MethodId) -> impl Iterator<Item = OpSite> + '_ {
        self.calls_by_callee(method).flat_map(|(_, _, calls)| calls).map(|call| call.site())
    }

    /// The ops of `method` that are `site`, or that call the method which has it.
    pub fn ops_for(&self, site: OpSite, method: MethodId) -> impl Iterator<Item = OpIndex> + '_ {
        self.callers(site.method).chain([site]).filter(move |it| it.method == method).map(|it| it.op)
    }

    /// The virtual calls, and the references, of each method whose model is of this kind.
    pub(super) fn calls_by_model(
        &self,
        is_it: impl Fn(&MethodModel) -> bool,
    ) -> impl Iterator<Item = &CallSite> {
        let callees = (0..self.callee_count() as u32).map(CalleeId);
        let modelled = callees.filter(move |&callee| self.callee(callee).model().is_some_and(&is_it));
        modelled.flat_map(|callee| self.virtual_calls(callee))
    }

    /// How many ops call a method or make a lambda.
    pub fn call_count(&self) -> usize {
        self.uses.calls.item_count()
    }

    /// The first op that makes a lambda or a reference which runs the method.
    pub(super) fn lambda_for(&self, method: MethodId) -> Option<OpSite> {
        self.callers(method).find(|&site| self.lambda_at(site).is_some())
    }

    /// [`Program::callers`], by the callee that they name and whether they are virtual.
    pub fn calls_by_callee(&self, method: MethodId) -> impl Iterator<Item = (&Callee, bool, &[CallSite])> {
        let count = self.callee_count() as u32;
        let keys = self.uses.reached_by.get(method.0).iter();
        keys.map(move |&key| (self.callee(CalleeId(key % count)), key >= count, self.uses.calls.get(key)))
    }

    /// The virtual calls that name `callee`.
    pub fn virtual_calls(&self, callee: CalleeId) -> &[CallSite] {
        self.uses.calls.get(callee.0 + self.callee_count() as u32)
    }

    /// Those that write `null` are left out.
    pub fn writes(&self, field: FieldId) -> &[OpSite] {
        self.uses.writes.get(field.0)
    }

    pub(super) fn is_set_to_null(&self, field: FieldId) -> bool {
        self.uses.set_to_null.contains(&field)
    }

    pub fn reads(&self, field: FieldId) -> &[(MethodId, ValueId)] {
        self.uses.reads.get(field.0)
    }

    /// The ops that put something in the field's array or collection, or in one inside it.
    pub fn insertions(&self, field: FieldId) -> &[OpSite] {
        self.uses.insertions.get(field.0)
    }

    pub(super) fn insertions_into(&self, class: Name) -> impl Iterator<Item = OpSite> + '_ {
        let inserters = self
            .uses
            .inserters
            .iter()
            .filter(move |&&id| self.hierarchy.are_related(self.callee(id).member.owner, class));
        inserters
            .flat_map(|&id| self.virtual_calls(id))
            .map(|call| call.site())
            .filter(|&site| self.code(site.method).filled_by(site.op).is_some())
    }

    pub fn allocations(&self, class: ClassId) -> &[OpSite] {
        self.uses.allocations.get(class.0)
    }

    /// The field that `value` is, or lies inside of, seen through getters and views.
    pub fn field_behind(&self, code: Code<'_>, value: ValueId, depth: u8) -> Option<FieldId> {
        let depth = depth.checked_sub(1)?;
        match code.body.value(code.body.uncast(value)) {
            Value::Field(_, field) | Value::Static(field) => Some(code.field(field)),
            Value::Element { array, .. } => self.field_behind(code, array, depth),
            Value::Phi { inputs, .. } => {
                code.body.list(inputs).iter().find_map(|&input| self.field_behind(code, input, depth))
            }
            Value::Result(made) => {
                if let Some(field) = code.stored_in(made) {
                    return Some(code.field(field));
                }
                let callee = code.callee_at(made.op)?;
                if let Some(returned) = callee.model().and_then(|model| model.returns) {
                    return self.field_behind(code, code.operand(made.op, returned)?, depth);
                }
                let getter = self.code(callee.methods(true).next()?);
                self.field_behind(getter, getter.body.returned().last()?, depth.min(HOLDER_DEPTH_IN_GETTER))
            }
            _ => None,
        }
    }
}
