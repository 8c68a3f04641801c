//! What a field holds, read off the code that wrote it.

use smallvec::SmallVec;

use super::{Choice, Env, EnvData, Heap, Obj, Objs, Run, Runner, Term};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value};
use crate::limits::EVALUATION_DEPTH;
use crate::models::MethodModel;
use crate::name::Name;
use crate::program::{CalleeId, Code, FieldId, Flow, MethodId, OpSite, Others};
use crate::small::copied;

type Envs = SmallVec<[Env; 4]>;

impl Heap<'_> {
    /// `base.field` by its shortest known name: `this.child.parent` is `this`.
    pub fn field(&mut self, base: Obj, field: FieldId) -> Obj {
        let base = self.bare(base);
        let path = self.intern(Term::Field(base, field));
        self.unaliased(path, base, field)
    }

    pub fn static_field(&mut self, field: FieldId) -> Obj {
        let path = self.intern(Term::Static(field));
        self.unaliased(path, Obj::UNKNOWN, field)
    }

    fn unaliased(&mut self, path: Obj, base: Obj, field: FieldId) -> Obj {
        let facts = self.program.field_facts(field);
        if !facts.is_stable || facts.is_owned || path == Obj::UNKNOWN {
            return path;
        }
        if let Some(&known) = self.fields.get(&(base, field)) {
            return known;
        }
        self.fields.insert((base, field), path);
        let alias = self.nested(|heap| match heap.written_values(base, field, false)[..] {
            [only] if heap.is_a_name(only) => Some(only),
            _ => None,
        });
        let Some(alias) = alias else { return path };
        let alias = self.program.field_type(field).map_or(alias, |name| self.narrow(alias, name));
        self.fields.insert((base, field), alias);
        alias
    }

    /// False for what a call in the past returned, which the field names better.
    fn is_a_name(&self, obj: Obj) -> bool {
        let root = self.path(obj).last().unwrap_or(obj);
        match self.term(root) {
            Term::Unknown => false,
            Term::Local(env, _) => self.env(env).run != Run::PAST || self.allocation(root).is_some(),
            _ => true,
        }
    }

    /// The allocations that `obj` is one of, if it is an allocation, an owned field or a lazy value. Else empty.
    pub fn definitions(&mut self, obj: Obj) -> Objs {
        let obj = self.bare(obj);
        let (base, field) = match self.term(obj) {
            Term::Field(base, field) if self.program.field_facts(field).is_owned => (base, field),
            Term::Static(field) if self.program.field_facts(field).is_owned => (Obj::UNKNOWN, field),
            Term::Got(holder, getter) => return self.remembered_value(obj, holder, getter),
            _ => return if self.allocation(obj).is_some() { copied(&[obj]) } else { Objs::new() },
        };
        if let Some(known) = self.definitions.get(&obj) {
            return copied(known);
        }
        self.definitions.insert(obj, Objs::new());
        let written = self.nested(|heap| Some(heap.written_values(base, field, true))).unwrap_or_default();
        let mut found = Objs::new();
        for value in written {
            let inputs = self.phi_inputs(value);
            found.extend(if inputs.is_empty() { Objs::from_slice(&[value]) } else { inputs });
        }
        if !found.iter().all(|&made| self.allocation(made).is_some()) {
            found.clear();
        }
        self.definitions.insert(obj, found.clone());
        found
    }

    /// The allocation that `got` is, if its getter runs the holder's task once and keeps the result, as with `by lazy`.
    fn remembered_value(&mut self, got: Obj, holder: Obj, getter: CalleeId) -> Objs {
        let Some(methods) = self.program.callee(getter).model().and_then(MethodModel::remembered_task) else {
            return Objs::new();
        };
        let found = self.nested(|heap| {
            let [Choice { runner, receiver, .. }] = heap.task_runners(holder, methods)[..] else {
                return None;
            };
            let (method, args) = match runner {
                Runner::Method(method) => (method, copied(&[receiver])),
                _ => {
                    heap.lambda_call(receiver).and_then(|(callee, _, args)| Some((callee.declared?, args)))?
                }
            };
            let value = heap
                .program
                .returns_one_object(method)
                .then(|| heap.returned_by(method, args, Run::PAST, got))??;
            Some(heap.definitions(value))
        });
        found.unwrap_or_default()
    }

    /// Whether the object is a field's, and the method writes that field, by itself or by a callee.
    pub fn is_replaced_in(&self, method: MethodId, obj: Obj) -> bool {
        let program = self.program;
        let is_near = |write: &OpSite| {
            write.method == method || program.callers(write.method).any(|call| call.method == method)
        };
        self.term(self.bare(obj)).field().is_some_and(|field| program.writes(field).iter().any(is_near))
    }

    /// False for the object of a field that can hold another one later.
    pub fn is_steady(&self, obj: Obj) -> bool {
        self.term(self.bare(obj)).field().is_none_or(|field| self.program.field_facts(field).is_stable)
    }

    /// The different values that writes put in `base.field`.
    fn written_values(&mut self, base: Obj, field: FieldId, as_made: bool) -> Objs {
        let program = self.program;
        let (mut constructions, mut has_gap) = (Envs::new(), false);
        for made in self.definitions(base) {
            let chain = self.constructors(made, base);
            has_gap |= chain.is_empty();
            constructions.extend(chain);
        }
        let is_known = !has_gap && !constructions.is_empty();
        let mut values = Objs::new();
        for &write in program.writes(field) {
            let code = program.code(write.method);
            let envs: Envs = match is_known && code.method.is_constructor() {
                true => constructions
                    .iter()
                    .copied()
                    .filter(|&env| self.env(env).method == write.method)
                    .collect(),
                false => Envs::from_elem(self.writer_env(code, write, base), 1),
            };
            for env in envs {
                let value = code.written(write.op);
                let value = if as_made { self.made(env, value) } else { self.value(env, value) };
                if !values.iter().any(|&known| self.bare(known) == self.bare(value)) {
                    values.push(value);
                }
            }
        }
        values
    }

    /// The calls of the constructor of `made` and of those that it delegates to, with `this` as their receiver.
    pub(super) fn constructors(&mut self, made: Obj, this: Obj) -> Envs {
        let mut chain = Envs::new();
        let mut call = self.constructor_call(made);
        while let Some((env, op)) = call.filter(|_| chain.len() < usize::from(EVALUATION_DEPTH)) {
            let code = self.code(env);
            let Some(method) = code.callee_at(op).and_then(|callee| callee.declared) else { break };
            let arguments = code.operands(op)[1..].iter().map(|&operand| self.value(env, operand));
            let args = std::iter::once(this).chain(arguments).collect();
            let inner = self.intern_env(EnvData { method, args, run: Run::PAST, call: Obj::UNKNOWN });
            chain.push(inner);
            call = delegation(self.program.code(method)).map(|op| (inner, op));
        }
        chain
    }

    /// Whether the method is a constructor that has run for the object, with no constant to switch a part of it off.
    pub fn is_made_by(&mut self, obj: Obj, method: MethodId) -> bool {
        let code = self.program.code(method);
        let tested = || code.body.indexed_ops().filter_map(|(op, _)| code.tested_by(op));
        let made = self.definitions(obj);
        let calls: Envs = made.into_iter().flat_map(|made| self.constructors(made, obj)).collect();
        calls.into_iter().any(|env| {
            self.env(env).method == method
                && !tested().any(|value| {
                    let value = self.value(env, value);
                    value == Obj::NULL || self.is_constant(value)
                })
        })
    }

    pub(super) fn constructor_call(&self, made: Obj) -> Option<(Env, OpIndex)> {
        let Term::Local(env, value) = self.term(self.bare(made)) else { return None };
        let Value::Result(made) = self.code(env).body.value(value) else { return None };
        Some((env, made.constructor()?))
    }

    /// The writing method as it ran for `base`. A parameter that it keeps in a field is called by that field.
    fn writer_env(&mut self, code: Code<'_>, write: OpSite, base: Obj) -> Env {
        let count = code.method.parameter_count.into();
        let mut args = Objs::from_elem(Obj::UNKNOWN, count);
        let parameter = |value| match code.body.value(code.body.uncast(value)) {
            Value::Param(index) => Some(usize::from(index)),
            _ => None,
        };
        if let &[holder, _] = code.operands(write.op)
            && let Some(index) = parameter(holder)
        {
            args[index] = base;
        }
        for (op, other) in code.body.indexed_ops().filter(|_| code.method.is_constructor()) {
            if let OpKind::PutField(field) = other.kind
                && self.program.field_facts(code.field(field)).is_stable
                && let Some(index) = parameter(code.written(op)).filter(|&index| args[index] == Obj::UNKNOWN)
            {
                args[index] = self.intern(Term::Field(base, code.field(field)));
            }
        }
        self.intern_env(EnvData { method: code.id, args, run: Run::PAST, call: Obj::UNKNOWN })
    }

    /// Where to start a search for the object's origins.
    pub fn flow_of(&self, obj: Obj) -> Option<Flow> {
        Some(match self.term(self.bare(obj)) {
            Term::Field(_, field) | Term::Static(field) => Flow::Field(field, false),
            Term::Element(container, _) if let Term::This(class, _) = self.term(container) => {
                Flow::Contents(self.program.class_name(class))
            }
            Term::Element(container, _) => match self.flow_of(container)? {
                Flow::Field(field, _) => Flow::Field(field, true),
                Flow::Value(method, value, _) => Flow::Value(method, value, true),
                Flow::Result(callee, _) => Flow::Result(callee, true),
                contents @ Flow::Contents(_) => contents,
                Flow::Parameter(..) => return None,
            },
            Term::Local(env, value) => Flow::Value(self.env(env).method, value, false),
            Term::Got(_, callee) => Flow::Result(callee, false),
            _ => return None,
        })
    }

    /// The allocations that the object is known to be able to be, and whether those are all.
    pub(super) fn possible_allocations(&mut self, obj: Obj) -> (Objs, bool) {
        let known = self.local_alternatives(obj);
        if !known.is_empty() {
            return (known, true);
        }
        let Some(origins) = self.flow_of(obj).map(|flow| self.program.origins(flow)) else {
            return (known, false);
        };
        let found: Objs = origins.sites().map(|site| self.made_at(site)).collect();
        let is_complete = !origins.is_open() && found.len() == origins.list.len();
        (found, is_complete)
    }

    /// The allocation, if the object can be no other.
    pub fn only_allocation(&mut self, obj: Obj) -> Option<Obj> {
        let (made, is_complete) = self.possible_allocations(obj);
        (is_complete && made.len() == 1).then(|| made[0])
    }

    /// Whether the program itself only ever puts one object in the field, whatever outside code does.
    pub fn has_one_origin(&self, obj: Obj) -> bool {
        let (program, Some(field)) = (self.program, self.term(self.bare(obj)).field()) else { return false };
        let origins = program.origins(Flow::Field(field, false));
        let may_be_unknown = |write: &OpSite| {
            let code = program.code(write.method);
            let Value::Param(index) = code.body.value(code.written(write.op)) else { return false };
            program.is_given_unknown(code.id, index)
        };
        origins.list.len() == 1
            && origins.others < Others::Any
            && !program.writes(field).iter().any(may_be_unknown)
    }

    /// [`Heap::definitions`], also through a phi or a collection that is filled where it is made.
    pub(super) fn local_alternatives(&mut self, obj: Obj) -> Objs {
        let parts = match self.term(self.bare(obj)) {
            Term::Local(..) => self.phi_inputs(obj),
            Term::Element(..) => self.local_elements(obj),
            _ => Objs::new(),
        };
        if parts.is_empty() {
            return self.definitions(obj);
        }
        let mut all = Objs::new();
        for part in parts {
            let defined = self.definitions(part);
            if defined.is_empty() {
                return defined;
            }
            all.extend_from_slice(&defined);
        }
        all
    }

    /// What an element can be, if its array or collection is filled where it is made. Else empty.
    pub fn local_elements(&mut self, element: Obj) -> Objs {
        let Term::Element(container, _) = self.term(self.bare(element)) else { return Objs::new() };
        let Some((env, site)) = self.allocation(container) else { return Objs::new() };
        let code = self.code(env);
        // No limit, since the list is taken to be complete.
        let inserted =
            code.insertions_into(code.body.op(site.op).result, usize::MAX).flat_map(|op| code.inserted(op));
        inserted.map(|(value, inside)| if inside { Obj::UNKNOWN } else { self.value(env, value) }).collect()
    }

    /// The object that `site` made at some time in the past.
    pub fn made_at(&mut self, site: OpSite) -> Obj {
        let env = self.open_env(site.method, Run::PAST);
        self.intern(Term::Local(env, self.program.method(site.method).body.op(site.op).result))
    }

    /// [`Heap::made_at`], called by its field if its method puts it in one.
    pub fn at_home(&mut self, site: OpSite) -> Obj {
        let env = self.open_env(site.method, Run::PAST);
        self.value(env, self.program.method(site.method).body.op(site.op).result)
    }

    /// The receiver of an entry point as its only `new` made it, if there is only one.
    pub fn sole_instance(&mut self, this: Obj) -> Obj {
        match self.term(this) {
            Term::This(class, _) if let &[site] = self.program.allocations(class) => self.made_at(site),
            _ => this,
        }
    }

    /// The method's receiver as the op at `site` made it, for an entry point that is walked per instance.
    pub fn env_with_receiver(&mut self, method: MethodId, site: OpSite) -> Env {
        let open = self.open_env(method, Run::WALKED);
        let mut data = self.env(open).clone();
        data.args[0] = self.at_home(site);
        self.intern_env(data)
    }
}

/// A constructor's call of `this(..)` or `super(..)`.
pub fn delegation(code: Code<'_>) -> Option<OpIndex> {
    let delegates = |&op: &OpIndex| {
        let OpKind::Call(callee, Invoke::Special) = code.body.op(op).kind else { return false };
        code.is_this(code.operands(op)[0]) && code.callee(callee).member.name == Name::CONSTRUCTOR
    };
    (0..code.body.ops.len() as OpIndex).find(delegates)
}
