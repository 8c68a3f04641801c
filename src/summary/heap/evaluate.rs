//! From a method's values to objects: substitution, and seeing through getters and collections.

use super::{Choice, Env, EnvData, Heap, Number, Obj, Objs, Run, Runner, Term};
use crate::lift::ir::{Arithmetic, Invoke, Made, OpIndex, OpKind, Value, ValueId};
use crate::models::{Operand, Scales};
use crate::name::Name;
use crate::program::{Code, Defaulted, Getter, MethodId, Targets};

/// The objects that the values of each call have been found to be.
#[derive(Default)]
pub(super) struct KnownValues {
    /// By call: where its values start, once one has been asked for.
    starts: Vec<Option<u32>>,
    objects: Vec<Obj>,
}

impl KnownValues {
    const UNSET: Obj = Obj(u32::MAX);

    pub fn clear(&mut self) {
        self.starts.clear();
        self.objects.clear();
    }

    fn place(&mut self, env: Env, code: Code<'_>, value: ValueId) -> usize {
        let KnownValues { starts, objects } = self;
        if starts.len() <= env.0 as usize {
            starts.resize(env.0 as usize + 16, None);
        }
        let start = starts[env.0 as usize].get_or_insert_with(|| {
            let start = objects.len();
            objects.resize(start + code.body.values.len(), KnownValues::UNSET);
            start as u32
        });
        *start as usize + usize::from(value)
    }
}

impl Heap<'_> {
    /// A new object that the method puts in a field is called by that field.
    #[inline]
    pub fn value(&mut self, env: Env, value: ValueId) -> Obj {
        let code = self.code(env);
        match code.body.value(value) {
            Value::Unknown => Obj::UNKNOWN,
            Value::Null => Obj::NULL,
            Value::Param(index) => {
                self.env(env).args.get(usize::from(index)).copied().unwrap_or(Obj::UNKNOWN)
            }
            _ => self.computed_value(env, code, value),
        }
    }

    #[inline(never)]
    fn computed_value(&mut self, env: Env, code: Code<'_>, value: ValueId) -> Obj {
        let term = match code.body.value(value) {
            Value::Static(field) => return self.static_field(code.field(field)),
            _ if let Some(int) = code.int(value) => Term::Int(Number(int)),
            Value::Text(text) => Term::Text(text),
            Value::ClassLiteral(class) => Term::Class(code.type_name(class)),
            Value::Arithmetic(Arithmetic::LeftOut, mask, bit)
                if let Some(mask) = self.int_at(env, mask)
                    && let Some(bit) = code.int(bit) =>
            {
                Term::Int(Number(mask & bit))
            }
            Value::InstanceOf(..) | Value::Arithmetic(..) => Term::Local(env, value),
            _ => return self.compound_value(env, code, value),
        };
        self.intern(term)
    }

    pub fn int_at(&mut self, env: Env, value: ValueId) -> Option<i64> {
        let object = self.value(env, value);
        self.int(object)
    }

    fn compound_value(&mut self, env: Env, code: Code<'_>, value: ValueId) -> Obj {
        let place = self.values.place(env, code, value);
        if self.values.objects[place] != KnownValues::UNSET {
            return self.values.objects[place];
        }
        let found = self.nested(|heap| {
            Some(match code.body.value(value) {
                Value::Field(base, field) => {
                    let base = heap.value(env, base);
                    heap.field(base, code.field(field))
                }
                Value::Element { array, index } => {
                    let (whole, index) = (heap.value(env, array), heap.key(env, index));
                    let element = heap.intern(Term::Element(heap.bare(whole), index));
                    // An array that a collection has filled shows its type only by its cast.
                    match code.body.value(array) {
                        Value::Cast(_, class)
                            if let Some(class) = code.type_name(class).strip_prefix('[') =>
                        {
                            heap.narrow(element, Name::from(class))
                        }
                        _ => element,
                    }
                }
                Value::Cast(inner, class) => {
                    let inner = heap.value(env, inner);
                    heap.narrow(inner, code.type_name(class))
                }
                Value::Result(made) => heap.home(env, code, made).unwrap_or_else(|| heap.made(env, value)),
                _ => heap.phi(env, value, place),
            })
        });
        found.inspect(|&found| self.values.objects[place] = found).unwrap_or(Obj::UNKNOWN)
    }

    /// An index or a key. A constant stands for its `ordinal`, and a number for its box.
    fn key(&mut self, env: Env, value: ValueId) -> Obj {
        let constant = self.code(env).key_behind(value).map(|inner| self.value(env, inner));
        constant.filter(|&it| self.is_constant(it)).unwrap_or_else(|| self.value(env, value))
    }

    /// An operand of `op`: a new object has no name in the heap before it is put in its field.
    #[inline]
    pub fn operand(&mut self, env: Env, value: ValueId, op: OpIndex) -> Obj {
        let body = self.code(env).body;
        match body.value(body.uncast(value)) {
            Value::Result(made)
                if made.store().is_some_and(|store| store > op) && !self.is_thread(env, made) =>
            {
                self.made(env, body.uncast(value))
            }
            _ => self.value(env, value),
        }
    }

    /// [`Heap::operand`] for a callee, which would otherwise take `flag ? this : null` never to be `null`.
    #[inline]
    pub fn argument(&mut self, env: Env, value: ValueId, op: OpIndex) -> Obj {
        let (object, code) = (self.operand(env, value, op), self.code(env));
        match self.is_never_null(object)
            && self.program.may_be_null(code, value)
            && !code.is_used_before(value, op)
        {
            true => self.intern(Term::OrNull(object)),
            false => object,
        }
    }

    /// Whether the value can be `null` in place of its object, by its own method's code or by its caller's.
    pub fn may_be_null(&mut self, env: Env, value: ValueId) -> bool {
        let object = self.value(env, value);
        matches!(self.term(object), Term::OrNull(_)) || self.program.may_be_null(self.code(env), value)
    }

    /// Whether it is `this`, a literal, an allocation, or a final field that is given one.
    pub fn is_never_null(&self, object: Obj) -> bool {
        match self.term(object) {
            Term::This(..) | Term::Class(_) | Term::Text(_) => true,
            Term::Local(..) => self.allocation(object).is_some(),
            Term::Field(_, field) | Term::Static(field) => self.program.field_facts(field).is_always_set,
            _ => false,
        }
    }

    /// A thread is known by its field even if it is started before it is stored.
    fn is_thread(&mut self, env: Env, made: Made) -> bool {
        let made = self.made(env, self.code(env).body.op(made.op).result);
        self.own_role(made).is_some()
    }

    pub fn operands(&mut self, env: Env, op: OpIndex) -> Objs {
        self.code(env).operands(op).iter().map(|&value| self.operand(env, value, op)).collect()
    }

    /// What a model's operand is at the call `op`.
    pub fn model_operand(&mut self, env: Env, op: OpIndex, operand: Operand) -> Obj {
        let Some(value) = self.code(env).operand(op, operand) else { return Obj::UNKNOWN };
        let obj = self.value(env, value);
        if operand.element { self.any_element(obj) } else { obj }
    }

    pub fn any_element(&mut self, container: Obj) -> Obj {
        self.element(container, Obj::UNKNOWN)
    }

    fn element(&mut self, container: Obj, key: Obj) -> Obj {
        self.only_content(container)
            .unwrap_or_else(|| self.intern(Term::Element(self.bare(container), self.bare(key))))
    }

    /// The older object that a factory such as `Optional.of` has wrapped. A new one goes by its container.
    fn only_content(&mut self, container: Obj) -> Option<Obj> {
        let (env, site) = self.allocation(container)?;
        let code = self.code(env);
        let (OpKind::Call(_, Invoke::Static), &[value]) =
            (code.body.op(site.op).kind, code.operands(site.op))
        else {
            return None;
        };
        let mut inserted = code
            .insertions_into(code.body.op(site.op).result, usize::MAX)
            .flat_map(|op| code.inserted(op))
            .peekable();
        let is_only = inserted.peek().is_some() && inserted.all(|it| it == (value, false));
        is_only.then(|| self.value(env, value)).filter(|&content| {
            ![Obj::UNKNOWN, Obj::NULL].contains(&content) && self.allocation(content).is_none()
        })
    }

    fn home(&mut self, env: Env, code: Code<'_>, made: Made) -> Option<Obj> {
        let store = made.store()?;
        let term = match (code.body.op(store).kind, code.operands(store)) {
            (OpKind::PutStatic(field), _) => Term::Static(code.field(field)),
            (OpKind::PutField(field), &[base, _]) if matches!(code.body.value(base), Value::Param(_)) => {
                let base = self.value(env, base);
                Term::Field(self.bare(base), code.field(field))
            }
            _ => return None,
        };
        let (Term::Static(field) | Term::Field(_, field)) = term else { return None };
        self.program
            .field_facts(field)
            .is_owned
            .then(|| self.intern(term))
            .filter(|&home| home != Obj::UNKNOWN)
    }

    /// An op's result, whatever field it is put in later.
    pub(super) fn made(&mut self, env: Env, value: ValueId) -> Obj {
        let code = self.code(env);
        let Value::Result(Made { op, .. }) = code.body.value(value) else { return self.value(env, value) };
        let local = self.intern(Term::Local(env, value));
        match code.body.op(op).kind {
            OpKind::Call(..) if !code.allocates(op) => {
                self.nested(|heap| heap.call_result(env, op, local)).unwrap_or(local)
            }
            _ => local,
        }
    }

    fn call_result(&mut self, env: Env, op: OpIndex, local: Obj) -> Option<Obj> {
        let code = self.code(env);
        let OpKind::Call(index, invoke) = code.body.op(op).kind else { return None };
        let (callee, operands) = (code.callee(index), code.operands(op));
        if let Some(scales) = callee.model().and_then(|model| model.scales)
            && let Some(time) = self.scaled(env, op, scales)
        {
            return Some(self.intern(Term::Int(Number(time))));
        }
        if !callee.returns_object {
            return None;
        }
        if let Some(class) = self.locked_class(env, op) {
            return Some(self.intern(Term::Class(class)));
        }
        if let Some(returned) = callee.model().and_then(|model| model.returns) {
            let base = self.value(env, code.operand(op, returned)?);
            if !returned.element {
                // A filter may leave nothing of the one object.
                let tests_it = callee.model().is_some_and(|model| model.runs.is_some());
                return (!tests_it || self.only_content(base).is_none()).then_some(base);
            }
            // With a key, the same key gives the same element; without, each call may give another.
            let is_timed = callee.model().is_some_and(|model| model.blocks.is_some());
            let key = operands.get(1).filter(|_| !is_timed).map_or(local, |&key| self.key(env, key));
            return Some(self.element(base, key));
        }
        let is_virtual = invoke == Invoke::Virtual;
        let is_seen = match callee.only_target().or(callee.declared.filter(|_| !is_virtual)) {
            Some(method) => self.program.getter(method) != Getter::Varies,
            None => {
                is_virtual
                    && (matches!(callee.targets, Targets::Many)
                        || callee.methods(true).any(|method| self.program.returns_one_object(method)))
            }
        };
        if is_seen && !callee.is_replaced_by_model() {
            let mut args = Objs::new();
            operands.iter().take(1).for_each(|&operand| args.push(self.value(env, operand)));
            let target = match is_virtual {
                true => match self.dispatch(callee, args[0])[..] {
                    [Choice { runner: Runner::Method(method), receiver, .. }] => {
                        args[0] = receiver;
                        Some(method)
                    }
                    _ => None,
                },
                false => callee.declared,
            };
            if let Some(method) = target.filter(|&method| self.program.getter(method) != Getter::Varies) {
                operands.iter().skip(1).for_each(|&operand| args.push(self.value(env, operand)));
                if let Some(result) = self.returned_by(method, args, self.env(env).run, local) {
                    return Some(result);
                }
            }
        }
        let &[receiver] = operands else { return None };
        let receiver = self.value(env, receiver);
        let got = self.intern(Term::Got(self.bare(receiver), code.callee_id(index)));
        (invoke != Invoke::Static && got != Obj::UNKNOWN).then_some(got)
    }

    /// The result of a call such as `SECONDS.toMillis(30)`, if constants decide it.
    fn scaled(&mut self, env: Env, op: OpIndex, scales: Scales) -> Option<i64> {
        let count = self.model_operand(env, op, scales.count);
        let [unit, per] = [scales.unit, scales.per].map(|unit| Some(self.model_operand(env, op, unit?)));
        let factor = self.millis_per(unit)? * scales.by / self.millis_per(per)?;
        Some((self.int(self.bare(count))? as f64 * factor) as i64)
    }

    /// Without a unit, a time is in milliseconds.
    pub fn millis_per(&self, unit: Option<Obj>) -> Option<f64> {
        match unit.map(|unit| self.term(self.bare(unit))) {
            None => Some(1.0),
            Some(Term::Static(field)) => self.program.field_model(field)?.millis,
            Some(_) => None,
        }
    }

    /// The one object that the method returns, if it is a path or an allocation.
    pub(super) fn returned_by(&mut self, method: MethodId, args: Objs, run: Run, call: Obj) -> Option<Obj> {
        let getter = self.program.getter(method);
        if let (Getter::Of(field), Some(&receiver)) = (getter, args.first()) {
            return self
                .nested(|heap| Some(heap.field(receiver, field)))
                .filter(|&found| found != Obj::UNKNOWN);
        }
        let body = &self.program.method(method).body;
        // A plain getter makes nothing, so all its calls on one receiver are alike.
        let call = if body.values.iter().any(|value| matches!(value, Value::Result(_))) {
            call
        } else {
            Obj::UNKNOWN
        };
        let env = self.intern_env(EnvData { method, args, run, call });
        let results = match getter {
            Getter::Picks => self.open_results(env)?,
            _ => body.returned().collect(),
        };
        let mut result = None;
        for returned in results.into_iter().filter(|&value| body.value(value) != Value::Null) {
            let returned = self.value(env, returned);
            if self.bare(*result.get_or_insert(returned)) != self.bare(returned) {
                return None;
            }
        }
        let is_opaque = |result| {
            matches!(self.term(self.bare(result)), Term::Local(inner, _) if inner == env)
                && self.allocation(result).is_none()
        };
        result.filter(|&result| result != Obj::UNKNOWN && !is_opaque(result))
    }

    /// `place` is its own among the known values.
    fn phi(&mut self, env: Env, value: ValueId, place: usize) -> Obj {
        let phi = self.intern(Term::Local(env, value));
        self.values.objects[place] = phi;
        if let Some(chosen) = self.argument_or_default(env, value) {
            return self.value(env, chosen);
        }
        match self.phi_inputs(phi)[..] {
            [only] if only != Obj::UNKNOWN => only,
            _ => phi,
        }
    }

    /// For the phi of a parameter with a default: which of the two it is in this call, if that is known.
    pub fn argument_or_default(&mut self, env: Env, phi: ValueId) -> Option<ValueId> {
        let Defaulted { is_left_out, given, default } = self.code(env).defaulted(phi)?;
        Some(if self.int_at(env, is_left_out)? == 0 { given } else { default })
    }

    /// What a phi can be, apart from `null`. Empty for any other object.
    pub fn phi_inputs(&mut self, phi: Obj) -> Objs {
        let mut found = Objs::new();
        let Term::Local(env, value) = self.term(self.bare(phi)) else { return found };
        let body = self.code(env).body;
        let Value::Phi { inputs, .. } = body.value(value) else { return found };
        for input in self.open_inputs(env, inputs) {
            let input = self.value(env, input);
            let is_known = found.iter().any(|&known| self.bare(known) == self.bare(input));
            if input != Obj::NULL && self.bare(input) != self.bare(phi) && !is_known {
                found.push(input);
            }
        }
        found
    }

    /// Whether two objects may be one that was read twice, as with `locks[i + 1]`.
    pub fn are_alike(&self, a: Obj, b: Obj) -> bool {
        let is_opaque =
            |obj| matches!(self.term(obj), Term::Local(..) | Term::Unknown) && self.allocation(obj).is_none();
        let (a, b) = (self.bare(a), self.bare(b));
        let is_outer =
            |obj| self.term(obj).field().is_some_and(|field| self.program.is_outer_instance(field));
        match (self.term(a), self.term(b)) {
            _ if a == b || is_opaque(a) || is_opaque(b) => true,
            // An inner object from a collection does not show whose it is.
            (Term::This(..), _) if is_outer(b) => true,
            (_, Term::This(..)) if is_outer(a) => true,
            (Term::Field(a, f), Term::Field(b, g)) => f == g && self.are_alike(a, b),
            (Term::Element(a, _), Term::Element(b, _)) => self.are_alike(a, b),
            (Term::Got(a, f), Term::Got(b, g)) => {
                self.program.callee(f).member.name == self.program.callee(g).member.name
                    && self.are_alike(a, b)
            }
            _ => false,
        }
    }
}
