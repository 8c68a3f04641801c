//! One method's body, with its references resolved.

use super::{
    CallForm, CallSite, Callee, CalleeId, ClassId, FieldId, MethodId, Occasion, OpSite, Program,
    operand_index,
};
use crate::lift::descriptor;
use crate::lift::ir::{
    self, Arithmetic, BlockIndex, Body, Invoke, Lambda, Made, MemberRef, OpIndex, OpKind, RefIndex, UNKNOWN,
    Value, ValueId,
};
use crate::limits::{TEST_OPS, VIEWS};
use crate::models::{MethodModel, Operand, Place, Test};
use crate::name::Name;

#[derive(Clone, Copy)]
pub struct Code<'p> {
    pub id: MethodId,
    pub method: &'p ir::Method,
    pub body: &'p Body,
    owner: ClassId,
    pub(super) program: &'p Program,
}

impl Program {
    #[inline]
    pub fn code(&self, id: MethodId) -> Code<'_> {
        let method = self.method(id);
        Code { id, method, body: &method.body, owner: self.owner(id), program: self }
    }

    /// The callee's only target, if that is short enough to be seen through.
    pub(super) fn short_target(&self, callee: &Callee) -> Option<Code<'_>> {
        Some(self.code(callee.only_target()?)).filter(|code| code.body.ops.len() <= TEST_OPS)
    }
}

impl<'p> Code<'p> {
    pub fn class(&self) -> &'p ir::Class {
        self.program.class(self.owner)
    }

    #[inline]
    pub fn callee_id(&self, index: RefIndex) -> CalleeId {
        self.program.links.callees_of_class.item(self.owner.0, index.into())
    }

    #[inline]
    pub fn callee(&self, index: RefIndex) -> &'p Callee {
        self.program.callee(self.callee_id(index))
    }

    pub fn class_name(&self) -> Name {
        self.program.class_name(self.owner)
    }

    /// Whether the callee has no model, and all its targets are known methods.
    pub fn is_plain_callee(&self, index: RefIndex) -> bool {
        self.program.links.is_plain[self.callee_id(index).index()]
    }

    /// What the op calls, if it is a call.
    #[inline]
    pub fn callee_at(&self, op: OpIndex) -> Option<&'p Callee> {
        match self.body.op(op).kind {
            OpKind::Call(index, _) => Some(self.callee(index)),
            _ => None,
        }
    }

    pub fn field(&self, index: RefIndex) -> FieldId {
        self.program.fields.of_class.item(self.owner.0, index.into())
    }

    pub fn type_name(&self, index: RefIndex) -> Name {
        self.class().refs.types[usize::from(index)]
    }

    pub fn lambda(&self, index: RefIndex) -> &'p Lambda {
        &self.class().refs.lambdas[usize::from(index)]
    }

    #[inline]
    pub fn operands(&self, op: OpIndex) -> &'p [ValueId] {
        self.body.operands(self.body.op(op))
    }

    /// What `op` passes for the parameter `index`, if it is a call.
    pub fn passed_at(&self, op: OpIndex, index: u8) -> Option<ValueId> {
        self.callee_at(op).and(self.operands(op).get(usize::from(index)).copied())
    }

    pub fn site(&self, op: OpIndex) -> OpSite {
        OpSite { method: self.id, op }
    }

    /// The declared type of a parameter other than the receiver, unless it is a primitive.
    pub fn parameter_type(&self, index: u8) -> Option<Name> {
        let index = usize::from(index).checked_sub((!self.method.is_static()).into())?;
        let types = || descriptor::parameters(&self.method.descriptor).map(descriptor::type_name).collect();
        *self.program.parameter_types.get(self.method.descriptor, types).get(index)?
    }

    /// The value, if it is a constant number.
    pub fn int(&self, value: ValueId) -> Option<i64> {
        match self.body.value(value) {
            Value::Int(int) => Some(int.into()),
            Value::Long(index) => Some(self.class().refs.longs[usize::from(index)]),
            _ => None,
        }
    }

    /// [`Code::int`] for what a result is compared with, where `null` counts as zero.
    pub fn bound(&self, value: ValueId) -> Option<i64> {
        if self.body.value(value) == Value::Null { Some(0) } else { self.int(value) }
    }

    pub fn is_this(&self, value: ValueId) -> bool {
        !self.method.is_static() && self.body.value(self.body.uncast(value)) == Value::Param(0)
    }

    #[inline]
    pub fn call_site(&self, op: OpIndex) -> CallSite {
        self.call_site_in(self.body.block_of(op), op)
    }

    pub(super) fn call_site_in(&self, block: BlockIndex, op: OpIndex) -> CallSite {
        let is_field =
            |&first: &ValueId| matches!(self.body.value(first), Value::Field(..) | Value::Static(_));
        let form = match self.body.op(op).kind {
            OpKind::Call(..) if self.operands(op).first().is_some_and(is_field) => CallForm::OnField,
            OpKind::Call(..) => CallForm::Other,
            _ => CallForm::Making,
        };
        CallSite { method: self.id, op, form, occasion: self.occasion_of(block) }
    }

    #[inline]
    pub fn occasion_at(&self, op: OpIndex) -> Occasion {
        self.occasion_of(self.body.block_of(op))
    }

    #[inline]
    fn occasion_of(&self, block: BlockIndex) -> Occasion {
        match &self.body.blocks[block as usize] {
            it if it.is_rare() || (it.only_throws() && !self.body.blocks[0].only_throws()) => {
                Occasion::Exceptionally
            }
            it if it.is_unconditional() => Occasion::Always,
            _ => Occasion::OnSomePaths,
        }
    }

    /// The value that a write to a field or an array puts there.
    pub fn written(&self, op: OpIndex) -> ValueId {
        self.body.uncast(*self.operands(op).last().unwrap_or(&UNKNOWN))
    }

    /// The value that a branch or a switch goes by.
    #[inline]
    pub fn tested_by(&self, op: OpIndex) -> Option<ValueId> {
        match (self.body.op(op).kind, self.operands(op)) {
            (OpKind::Branch(_), &[value, other]) => Some(match self.body.value(value) {
                Value::Int(_) | Value::Null => other,
                Value::Arithmetic(Arithmetic::LeftOut, mask, _) => mask,
                _ => self.equals_constant(value).map_or(value, |(other, _)| other),
            }),
            (OpKind::Switch, &[key, ..]) => Some(self.enum_behind(key).unwrap_or(key)),
            _ => None,
        }
    }

    /// Whether the op is a call whose `boolean` result goes straight into a branch. A variable would take an op between.
    pub fn is_only_branched_on(&self, op: OpIndex) -> bool {
        let is_test = |next: &ir::Op| {
            matches!(next.kind, OpKind::Branch(_)) && self.body.operands(next)[0] == self.body.op(op).result
        };
        self.body.ops.get(op as usize + 1).is_some_and(is_test)
            && self
                .callee_at(op)
                .is_some_and(|callee| !callee.returns_object && callee.member.descriptor.ends_with('Z'))
    }

    /// For the result of an `equals` with a static field on one side: the other side, and that field.
    #[inline]
    pub fn equals_constant(&self, result: ValueId) -> Option<(ValueId, FieldId)> {
        let call = self.body.maker(result)?;
        let &[left, right] = self.operands(call) else { return None };
        let sides = [(left, right), (right, left)];
        let found =
            sides.into_iter().find_map(|(other, constant)| Some((other, self.static_read(constant)?)))?;
        (self.model_at(call)?.tests == Some(Test::Same)).then_some(found)
    }

    /// The call that tests an atomic as it sets it: the op, or all that its callee does, on a field of its receiver.
    pub fn test_and_set(&self, op: OpIndex) -> Option<(Code<'p>, OpIndex)> {
        let is_one = |code: Code<'_>, op| {
            code.model_at(op)
                .is_some_and(|model| matches!(model.tests, Some(Test::Replaced | Test::Previous)))
        };
        if is_one(*self, op) {
            return Some((*self, op));
        }
        let helper = self.program.code(self.callee_at(op)?.only_target()?);
        let ([call, _], Some(returned)) = (&helper.body.ops[..], helper.body.returned().next()) else {
            return None;
        };
        let atomic = helper.body.value(*helper.operands(0).first()?);
        let is_own = matches!(atomic, Value::Field(holder, _) if helper.is_this(holder));
        (returned == call.result && is_own && is_one(helper, 0)).then_some((helper, 0))
    }

    /// The enum constant that the value is the `ordinal` of, or the number that it is the box of.
    pub fn key_behind(&self, value: ValueId) -> Option<ValueId> {
        let op = self.body.maker(value)?;
        let (OpKind::Call(callee, invoke), &[operand]) = (self.body.op(op).kind, self.operands(op)) else {
            return None;
        };
        let MemberRef { owner, name, descriptor } = self.callee(callee).member;
        let is_boxing = || {
            name == "valueOf"
                && owner.starts_with("java.lang.")
                && !descriptor::parameters(&descriptor).any(descriptor::is_reference)
        };
        (if invoke == Invoke::Static { is_boxing() } else { name == Name::ORDINAL }).then_some(operand)
    }

    /// The number that the value is the box of, or the box that it is taken from.
    pub fn across_box(&self, value: ValueId) -> Option<ValueId> {
        let op = self.body.maker(value)?;
        let (MemberRef { owner, name, .. }, &[operand]) = (self.callee_at(op)?.member, self.operands(op))
        else {
            return None;
        };
        let is_unboxing = owner.starts_with("java.lang.")
            && matches!(name.as_str(), "booleanValue" | "intValue" | "longValue");
        if is_unboxing { Some(operand) } else { self.key_behind(value).filter(|_| name != Name::ORDINAL) }
    }

    /// The calls before this one in a chain such as `a.b().c()`, the nearest first.
    pub fn chain_before(&self, op: OpIndex) -> impl Iterator<Item = OpIndex> + use<'p> {
        let code = *self;
        let earlier = move |&op: &OpIndex| {
            code.callee_at(op).and_then(|_| code.body.maker(code.body.uncast(*code.operands(op).first()?)))
        };
        std::iter::successors(earlier(&op), earlier).take(2 * VIEWS)
    }

    /// Whether only an exception leads to the op.
    pub fn is_in_handler(&self, op: OpIndex) -> bool {
        let target = self.body.block_of(op);
        let mut is_normal = vec![false; self.body.blocks.len()];
        is_normal[0] = true;
        for block in 0..target {
            if is_normal[block as usize] {
                self.body.successors(block).iter().for_each(|&next| is_normal[next as usize] = true);
            }
        }
        !is_normal[target as usize]
    }

    /// Whether an earlier op has the value, and so has as a rule tested it or found it to be an object.
    pub fn is_used_before(&self, value: ValueId, op: OpIndex) -> bool {
        let is_it = |&operand: &ValueId| self.body.uncast(operand) == self.body.uncast(value);
        (0..op).any(|earlier| self.operands(earlier).iter().any(is_it))
    }

    /// Whether the method enters the monitor of its parameter.
    pub fn locks_parameter(&self, index: usize) -> bool {
        let entered = self.body.ops.iter().filter(|op| op.kind == OpKind::MonitorEnter);
        let mut locks = entered.map(|op| self.body.value(self.body.uncast(self.body.operands(op)[0])));
        locks.any(|lock| matches!(lock, Value::Param(its) if usize::from(its) == index))
    }

    /// For a call of a short helper such as `closeQuietly`: its only call on an argument, and that argument.
    pub fn call_on_argument(&self, op: OpIndex) -> Option<(&'p Callee, ValueId)> {
        let helper = self.program.short_target(self.callee_at(op)?)?;
        let on_argument = |(inner, call): (OpIndex, &ir::Op)| match (call.kind, helper.body.operands(call)) {
            (OpKind::Call(callee, Invoke::Virtual), &[receiver, ..])
                if let Value::Param(index) = helper.body.value(receiver)
                    && !helper.is_this(receiver) =>
            {
                Some((inner, helper.callee(callee), index))
            }
            _ => None,
        };
        let mut calls = helper.body.indexed_ops().filter_map(on_argument);
        let (inner, callee, index) = calls.next().filter(|_| calls.next().is_none())?;
        let is_plain = helper.operands(inner).len() == 1
            && !helper.is_in_handler(inner)
            && helper.body.tests_before(inner) == 0;
        Some((callee, *self.operands(op).get(usize::from(index))?)).filter(|_| is_plain)
    }

    /// The field that an op's result is first put in.
    pub fn stored_in(&self, made: Made) -> Option<RefIndex> {
        match self.body.op(made.store()?).kind {
            OpKind::PutField(field) | OpKind::PutStatic(field) => Some(field),
            _ => None,
        }
    }

    /// The static field that the value is read from.
    pub fn static_read(&self, value: ValueId) -> Option<FieldId> {
        if let Value::Static(field) = self.body.value(value) { Some(self.field(field)) } else { None }
    }

    /// The field that a call's receiver is read from. `None` for `this`, or for a variable.
    pub fn receiver_field(self, op: OpIndex) -> Option<FieldId> {
        self.operands(op)
            .first()
            .and_then(|&receiver| self.field_read(receiver).or(self.static_read(receiver)))
    }

    /// The instance field that the value is read from.
    pub fn field_read(&self, value: ValueId) -> Option<FieldId> {
        if let Value::Field(_, field) = self.body.value(value) { Some(self.field(field)) } else { None }
    }

    #[inline]
    pub fn model_at(&self, op: OpIndex) -> Option<&'p MethodModel> {
        match self.body.op(op).kind {
            OpKind::Call(callee, _) if !self.is_plain_callee(callee) => self.callee(callee).model(),
            _ => None,
        }
    }

    /// The value that a model's operand names at a call, leaving `.element` aside.
    pub fn operand(&self, op: OpIndex, operand: Operand) -> Option<ValueId> {
        let call = self.body.op(op);
        if operand.place == Place::Result {
            return Some(call.result);
        }
        let operands = self.body.operands(call);
        let has_receiver = !matches!(call.kind, OpKind::Call(_, Invoke::Static));
        operand_index(operand, has_receiver, operands.len()).map(|index| operands[index])
    }

    /// The class that the code itself says the value has.
    pub fn declared_type(&self, value: ValueId) -> Option<Name> {
        match self.body.value(value) {
            Value::Param(_) if self.is_this(value) => Some(self.class_name()),
            Value::Param(index) => self.parameter_type(index),
            Value::Field(_, field) | Value::Static(field) => self.program.field_type(self.field(field)),
            Value::Cast(_, class) => Some(self.type_name(class)),
            Value::Result(made) => match self.callee_at(made.op) {
                Some(callee) => callee.result_type(),
                None => self.new_class(value),
            },
            _ => None,
        }
    }

    /// The types that an `instanceof` test keeps from being the receiver of the call.
    pub fn types_ruled_out(&self, call: OpIndex) -> Vec<Name> {
        let receiver = self.operands(call).first().map(|&receiver| self.body.uncast(receiver));
        let tested_type = |value| match value {
            Value::InstanceOf(tested, class) if Some(self.body.uncast(tested)) == receiver => Some(class),
            _ => None,
        };
        if !self.body.values.iter().any(|&value| tested_type(value).is_some()) {
            return Vec::new();
        }
        let branches = (0..call).filter(|&op| {
            matches!(self.body.op(op).kind, OpKind::Branch(_))
                && self.body.value(self.operands(op)[1]) == Value::Int(0)
        });
        let ruled_out = branches.filter_map(|op| {
            tested_type(self.body.value(self.operands(op)[0]))
                .filter(|_| !self.body.leads_if_equal(op, false, call))
        });
        ruled_out.map(|class| self.type_name(class)).collect()
    }

    /// Whether the op is all that a loop does, as when it gives up or takes back as many holds as there were.
    pub fn is_counted_step(&self, op: OpIndex) -> bool {
        let block = self.body.block_of(op);
        let is_steady = |&receiver: &ValueId| {
            !matches!(self.body.value(self.body.uncast(receiver)), Value::Element { .. } | Value::Phi { .. })
        };
        let gives_view = |op| self.model_at(op).is_some_and(MethodModel::gives_view);
        self.body.blocks[block as usize].in_loop()
            && self.body.ops_of(block).filter(|&op| self.callee_at(op).is_some() && !gives_view(op)).count()
                == 1
            && self.operands(op).first().is_some_and(is_steady)
            && self
                .body
                .successors(block)
                .iter()
                .any(|&next| next < block && self.body.successors(next).contains(&block))
    }

    /// The array or collection that the op puts something in.
    #[inline]
    pub fn filled_by(&self, op: OpIndex) -> Option<ValueId> {
        match self.body.op(op).kind {
            OpKind::PutElement => self.operands(op).first().copied(),
            OpKind::Call(_, invoke) if self.model_at(op)?.stores.is_some() => match invoke {
                Invoke::Static => Some(self.body.op(op).result),
                _ => self.operands(op).first().copied(),
            },
            _ => None,
        }
    }

    /// The ops that put something in a container, among the first `ops` from the one that made or returned it.
    pub fn insertions_into(&self, container: ValueId, ops: usize) -> impl Iterator<Item = OpIndex> + use<'p> {
        let (code, count) = (*self, self.body.ops.len() as OpIndex);
        let later = (self.body.maker(container).unwrap_or(count)..count).take(ops);
        later
            .filter(move |&op| code.filled_by(op).is_some_and(|filled| code.body.uncast(filled) == container))
    }

    /// What the op puts in [`Code::filled_by`]: each value, and whether only its elements.
    pub fn inserted(&self, op: OpIndex) -> impl Iterator<Item = (ValueId, bool)> + use<'p> {
        let code = *self;
        let stores = self.model_at(op).and_then(|model| model.stores.as_ref());
        let modelled = stores
            .into_iter()
            .flatten()
            .filter_map(move |&operand| Some((code.operand(op, operand)?, operand.element)));
        modelled.chain(stores.is_none().then(|| (self.written(op), false)))
    }

    /// Whether it is the exception of an assertion, or the one that a compiler adds behind a switch that has every case.
    pub fn is_for_impossible_case(&self, thrown: ValueId) -> bool {
        const CLASSES: [&str; 4] = [
            "java.lang.AssertionError",
            "java.lang.MatchException",
            "java.lang.IncompatibleClassChangeError",
            "kotlin.NoWhenBranchMatchedException",
        ];
        self.new_class(thrown).is_some_and(|class| CLASSES.contains(&class.as_str()))
    }

    /// The class of `value`, if it is the result of a `new`.
    pub fn new_class(&self, value: ValueId) -> Option<Name> {
        let Value::Result(made) = self.body.value(value) else { return None };
        let OpKind::New(class) = self.body.op(made.op).kind else { return None };
        Some(self.type_name(class))
    }

    /// Whether the op's result is a new object, by the op's nature or by its model.
    #[inline]
    pub fn allocates(&self, op: OpIndex) -> bool {
        let OpKind::Call(callee, invoke) = self.body.op(op).kind else { return true };
        self.model_at(op).is_some_and(|model| {
            let is_handle = model
                .runs
                .as_ref()
                .and_then(|runs| runs.handle)
                .is_some_and(|handle| handle.place == Place::Result);
            let is_made = model.makes.is_some() || (model.stores.is_some() && invoke == Invoke::Static);
            is_handle || (is_made && self.callee(callee).is_replaced_by_model())
        })
    }
}
