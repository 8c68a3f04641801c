//! Runs each block once over symbolic values, which turns stack code into ops on named values.

use anyhow::{Context, Result, ensure};
use smallvec::SmallVec;

use super::cfg::{Cfg, RawBlock};
use super::draft::Draft;
use super::dynamic::DynamicCall;
use super::instruction::{Against, Instruction, Switch};
use super::ir::{
    Arithmetic, BlockIndex, Body, Comparison, Invoke, OpIndex, OpKind, RefIndex, UNKNOWN, Value, ValueId,
};
use super::lines::DebugInfo;
use super::pool::{Pool, Shape};
use crate::limits::METHOD_COMPLEXITY;
use crate::name::Name;

pub struct MethodCode<'a> {
    pub class: Name,
    pub shape: Shape,
    pub is_static: bool,
    pub local_count: u16,
    pub stack_size: u16,
    pub instructions: &'a [(u32, Instruction)],
    pub switches: &'a [Switch],
    pub cfg: &'a Cfg,
    pub debug: &'a DebugInfo,
}

/// The locals, then the operand stack. A wide value has [`UNKNOWN`] in its second slot.
type Slots = Vec<ValueId>;

/// What is kept from one method to the next, to spare allocations.
#[derive(Default)]
pub struct Buffers {
    draft: Draft,
    slots: Slots,
    /// By block, from when a path first gets there.
    on_entry: Vec<Option<Slots>>,
    spare: Vec<Slots>,
}

impl Buffers {
    /// Those of the method that was simulated last, each with the op whose result it is first given.
    pub fn variables(&self) -> &[(OpIndex, Name)] {
        &self.draft.variables
    }
}

struct Simulator<'a, 'pool> {
    code: &'a MethodCode<'a>,
    pool: &'a mut Pool<'pool>,
    draft: &'a mut Draft,
    slots: Slots,
    locals: usize,
    on_entry: &'a mut Vec<Option<Slots>>,
    spare: &'a mut Vec<Slots>,
    flag_slots: SmallVec<[usize; 8]>,
}

pub fn simulate(code: &MethodCode<'_>, pool: &mut Pool<'_>, buffers: &mut Buffers) -> Result<Body> {
    let (locals, blocks) = (usize::from(code.local_count), &code.cfg.blocks);
    let complexity = (code.cfg.edge_count() + blocks.len()) * (locals + usize::from(code.stack_size));
    ensure!(complexity <= METHOD_COMPLEXITY, "there are too many variables and branches");
    let Buffers { draft, slots, on_entry, spare } = buffers;
    let labels = code.switches.iter().map(|switch| switch.cases.len()).sum::<usize>();
    draft.begin(usize::from(code.shape.parameter_count) + 1 + code.instructions.len() + labels);
    spare.extend(on_entry.drain(..).flatten());
    on_entry.resize(blocks.len(), None);
    let mut simulator = Simulator {
        code,
        pool,
        draft,
        slots: std::mem::take(slots),
        locals,
        on_entry,
        spare,
        flag_slots: SmallVec::new(),
    };
    simulator.load_parameters()?;
    let (is_loop_head, last_store) = loops(code);
    for (index, block) in blocks.iter().enumerate() {
        if index > 0 {
            let slots = simulator.on_entry[index].take().context("a block has no way in")?;
            simulator.spare.push(std::mem::replace(&mut simulator.slots, slots));
        }
        if is_loop_head.get(index) == Some(&true) {
            simulator.open_loop(index as BlockIndex, &last_store);
        }
        simulator.run_block(index as BlockIndex, block)?;
    }
    *slots = simulator.slots;
    Ok(draft.finish())
}

/// Which blocks a later one jumps back to, and for each local the last block that writes it. Empty with no loop.
fn loops(code: &MethodCode<'_>) -> (Vec<bool>, Vec<Option<BlockIndex>>) {
    let (blocks, mut is_loop_head, mut last_store) = (&code.cfg.blocks, Vec::new(), Vec::new());
    for (index, block) in blocks.iter().enumerate() {
        for &next in code.cfg.edges(block).iter().filter(|&&next| next as usize <= index) {
            is_loop_head.resize(blocks.len(), false);
            is_loop_head[next as usize] = true;
        }
    }
    if !is_loop_head.is_empty() {
        last_store.resize(code.local_count.into(), None);
        for (index, block) in (0..).zip(blocks) {
            for (_, instruction) in &code.instructions[block.instructions.clone()] {
                if let Instruction::Store { slot, .. } | Instruction::Increment(slot) = instruction
                    && let Some(last) = last_store.get_mut(usize::from(*slot))
                {
                    *last = Some(index);
                }
            }
        }
    }
    (is_loop_head, last_store)
}

impl Simulator<'_, '_> {
    fn load_parameters(&mut self) -> Result<()> {
        self.slots.clear();
        let receiver = (!self.code.is_static).then_some(1);
        let sizes = self.code.shape.parameter_sizes();
        for (index, size) in receiver.into_iter().chain(sizes).enumerate() {
            let index = u8::try_from(index).context("there are more than 255 parameters")?;
            self.push_new(Value::Param(index), size);
        }
        ensure!(self.slots.len() <= self.locals, "the parameters do not fit in the locals");
        self.slots.resize(self.locals, UNKNOWN);
        Ok(())
    }

    /// Gives a phi to each slot that may change before control comes back here.
    fn open_loop(&mut self, block: BlockIndex, last_store: &[Option<BlockIndex>]) {
        for (slot, value) in self.slots.iter_mut().enumerate() {
            let may_change = last_store.get(slot).is_none_or(|last| *last >= Some(block));
            if may_change && *value != UNKNOWN && !self.draft.is_phi_of(*value, block, slot) {
                *value = self.draft.phi(block, slot, *value);
            }
        }
        self.on_entry[block as usize] = Some(self.copy_of_slots());
    }

    fn copy_of_slots(&mut self) -> Slots {
        let mut copy = self.spare.pop().unwrap_or_default();
        copy.clone_from(&self.slots);
        copy
    }

    fn run_block(&mut self, index: BlockIndex, block: &RawBlock) -> Result<()> {
        let edges = self.code.cfg.edges(block);
        let (successors, handlers) = edges.split_at(edges.len() - block.handler_count);
        self.flow_to_handlers(index, handlers)?;
        let most = self.locals + usize::from(self.code.stack_size);
        for at in block.instructions.clone() {
            let (offset, instruction) = self.code.instructions[at];
            self.draft.offset = offset;
            // What the local holds now, a handler may see, though neither end of the block has it.
            if !handlers.is_empty() && matches!(instruction, Instruction::Store { .. }) {
                self.flow_to_handlers(index, handlers)?;
            }
            self.step(instruction, at).with_context(|| format!("at offset {offset}"))?;
            ensure!(self.slots.len() <= most, "the stack overflows");
        }
        if let ([_], Some(&top)) = (successors, self.slots[self.locals..].last()) {
            self.note_flag(self.slots.len() - 1, top);
        }
        self.flow_to_handlers(index, handlers)?;
        successors.iter().try_for_each(|&next| self.flow(index, next))?;
        self.draft.end_block(edges, block.handler_count, self.code.debug)
    }

    /// A handler starts with the exception alone on the stack.
    #[inline]
    fn flow_to_handlers(&mut self, from: BlockIndex, handlers: &[BlockIndex]) -> Result<()> {
        if handlers.is_empty() {
            return Ok(());
        }
        let before = self.copy_of_slots();
        self.slots.truncate(self.locals);
        self.slots.push(UNKNOWN);
        handlers.iter().try_for_each(|&handler| self.flow(from, handler))?;
        self.spare.push(std::mem::replace(&mut self.slots, before));
        Ok(())
    }

    fn flow(&mut self, from: BlockIndex, to: BlockIndex) -> Result<()> {
        let Some(known) = &mut self.on_entry[to as usize] else {
            self.on_entry[to as usize] = Some(self.copy_of_slots());
            return Ok(());
        };
        ensure!(known.len() == self.slots.len(), "paths meet with stacks of different heights");
        for (slot, (known, &value)) in known.iter_mut().zip(&self.slots).enumerate() {
            if *known == value {
                continue;
            }
            if !self.draft.is_phi_of(*known, to, slot) {
                if to <= from {
                    continue;
                }
                *known = self.draft.phi(to, slot, *known);
            }
            self.draft.add_phi_input(*known, value);
        }
        Ok(())
    }

    fn push(&mut self, value: ValueId, size: u8) {
        if size > 0 {
            self.slots.push(value);
        }
        if size > 1 {
            self.slots.push(UNKNOWN);
        }
    }

    #[inline(always)]
    fn push_new(&mut self, value: Value, size: u8) {
        let value = self.draft.value(value);
        self.push(value, size);
    }

    /// Where the top `size` slots of the stack begin.
    fn top(&self, size: usize) -> Result<usize> {
        self.slots
            .len()
            .checked_sub(size)
            .filter(|&start| start >= self.locals)
            .context("the stack underflows")
    }

    fn pop(&mut self, size: u8) -> Result<ValueId> {
        let start = self.top(size.into())?;
        let value = self.slots.get(start).copied().unwrap_or(UNKNOWN);
        self.slots.truncate(start);
        Ok(value)
    }

    fn local(&mut self, slot: u16) -> Result<&mut ValueId> {
        self.slots[..self.locals].get_mut(usize::from(slot)).context("a local variable is out of range")
    }

    #[inline]
    fn note_flag(&mut self, slot: usize, value: ValueId) {
        let known = self.flag_slots.iter().position(|&known| known == slot);
        if self.draft.may_be_flag(value) {
            self.flag_slots.extend(known.is_none().then_some(slot));
            self.draft.op(OpKind::SetFlag(slot as u16), &[value]);
        } else if known.is_some() && slot < self.locals {
            self.draft.op(OpKind::SetFlag(slot as u16), &[UNKNOWN]);
        }
    }

    #[inline(always)]
    fn step(&mut self, instruction: Instruction, at: usize) -> Result<()> {
        match instruction {
            Instruction::Opaque { pops, pushes } => {
                self.pop(pops)?;
                self.push(UNKNOWN, pushes);
            }
            Instruction::Null => self.push_new(Value::Null, 1),
            Instruction::Int { value, size } => self.push_new(Value::Int(value), size),
            // The strings of resource tables are most of all strings, and never locks.
            Instruction::Constant { size: 1, .. }
                if matches!(self.code.instructions.get(at + 1), Some((_, Instruction::PutElement))) =>
            {
                self.push(UNKNOWN, 1);
            }
            Instruction::Constant { index, size } => {
                let is_locked =
                    matches!(self.code.instructions.get(at + 3), Some((_, Instruction::MonitorEnter)));
                let constant = self.pool.constant(index, is_locked)?;
                self.push_new(constant, size);
            }
            Instruction::Load { slot, size } => {
                let value = *self.local(slot)?;
                self.push(value, size);
            }
            Instruction::Store { slot, size } => self.store(slot, size, at)?,
            Instruction::Increment(slot) => {
                let before = *self.local(slot)?;
                *self.local(slot)? = self.draft.value(Value::Arithmetic(Arithmetic::Other, before, UNKNOWN));
                self.note_flag(slot.into(), UNKNOWN);
            }
            Instruction::Duplicate { count: 1, below: 0 } => self.push(self.slots[self.top(1)?], 1),
            Instruction::Duplicate { count, below } => {
                let (copied, lowest) = (self.top(count.into())?, self.top((count + below).into())?);
                self.slots.extend_from_within(copied..);
                self.slots[lowest..].rotate_right(count.into());
            }
            Instruction::Swap => {
                let start = self.top(2)?;
                self.slots.swap(start, start + 1);
            }
            Instruction::Resize { from, to } => {
                let value = self.pop(from)?;
                self.push(value, to);
            }
            Instruction::Arithmetic { kind, operand_size, result_size } => {
                let (right, left) = (self.pop(operand_size)?, self.pop(operand_size)?);
                self.push_new(Value::Arithmetic(kind, left, right), result_size);
            }
            Instruction::GetElement => {
                let (index, array) = (self.pop(1)?, self.pop(1)?);
                self.push_new(Value::Element { array, index }, 1);
            }
            Instruction::PutElement => {
                let (value, _index, array) = (self.pop(1)?, self.pop(1)?, self.pop(1)?);
                if self.draft.may_be_object(value) {
                    self.draft.op(OpKind::PutElement, &[array, value]);
                }
            }
            Instruction::GetInt => {
                let (index, array) = (self.pop(1)?, self.pop(1)?);
                let is_key = matches!(self.code.instructions.get(at + 1), Some((_, Instruction::Switch(_))));
                let is_case = is_key && self.is_ordinal(index);
                self.push_new(if is_case { Value::Element { array, index } } else { Value::Unknown }, 1);
            }
            Instruction::PutInt => {
                let (value, index, array) = (self.pop(1)?, self.pop(1)?, self.pop(1)?);
                if self.is_ordinal(index) {
                    self.draft.op(OpKind::PutCase, &[array, index, value]);
                }
            }
            Instruction::GetField(index) => {
                let ((field, size), object) = (self.field(index)?, self.pop(1)?);
                self.push_new(Value::Field(object, field), size);
            }
            Instruction::PutField(index) => {
                let (field, size) = self.field(index)?;
                let (value, object) = (self.pop(size)?, self.pop(1)?);
                self.draft.op(OpKind::PutField(field), &[object, value]);
            }
            Instruction::GetStatic(index) => {
                let (field, size) = self.field(index)?;
                if self.pool.refs.fields[usize::from(field)].owner != self.code.class {
                    self.draft.op(OpKind::GetStatic(field), &[]);
                }
                self.push_new(Value::Static(field), size);
            }
            Instruction::PutStatic(index) => {
                let (field, size) = self.field(index)?;
                let value = self.pop(size)?;
                self.draft.op(OpKind::PutStatic(field), &[value]);
            }
            Instruction::Call(index, invoke) => {
                let method = self.pool.method_ref(index)?;
                let shape = self.pool.shape(method);
                self.call(Some(OpKind::Call(method, invoke)), shape, invoke != Invoke::Static)?;
            }
            Instruction::DynamicCall(index) => self.dynamic_call(index, at)?,
            Instruction::New(index) => {
                let made = self.draft.op_with_result(OpKind::New(self.pool.type_ref(index)?), &[], false);
                self.push(made, 1);
            }
            Instruction::NewArray(index) => {
                self.pop(1)?;
                let made =
                    self.draft.op_with_result(OpKind::NewArray(self.pool.type_ref(index)?), &[], false);
                self.push(made, 1);
            }
            Instruction::Cast(index) => {
                let cast = Value::Cast(self.pop(1)?, self.pool.type_ref(index)?);
                self.push_new(cast, 1);
            }
            Instruction::InstanceOf(index) => {
                let test = Value::InstanceOf(self.pop(1)?, self.pool.type_ref(index)?);
                self.push_new(test, 1);
            }
            Instruction::MonitorEnter => self.consume(OpKind::MonitorEnter, 1)?,
            Instruction::MonitorExit => self.consume(OpKind::MonitorExit, 1)?,
            Instruction::Branch { comparison, against, .. } => self.branch(comparison, against)?,
            Instruction::Switch(index) => self.switch(&self.code.switches[usize::from(index)], at)?,
            Instruction::JumpToSubroutine(_) => self.push(UNKNOWN, 1),
            Instruction::Goto(_) | Instruction::ReturnFromSubroutine => {}
            Instruction::Return { size: 0 } => self.draft.op(OpKind::Return, &[]),
            Instruction::Return { size } => self.consume(OpKind::Return, size)?,
            Instruction::Throw => self.consume(OpKind::Throw, 1)?,
        }
        Ok(())
    }

    fn branch(&mut self, mut comparison: Comparison, against: Against) -> Result<()> {
        let mut right = match against {
            Against::Zero => self.draft.value(Value::Int(0)),
            Against::Null => self.draft.value(Value::Null),
            Against::Operand => self.pop(1)?,
        };
        let left = self.pop(1)?;
        // `test() == true` is `test()`.
        if against == Against::Operand
            && matches!(comparison, Comparison::Equal | Comparison::NotEqual)
            && self.draft.is_one(right)
            && let Some((_, OpKind::Call(test, _))) = self.draft.maker(left)
            && self.pool.shape(test).returns_flag
        {
            (comparison, right) = (comparison.opposite(), self.draft.value(Value::Int(0)));
        }
        self.draft.op(OpKind::Branch(comparison), &[left, right]);
        Ok(())
    }

    fn dynamic_call(&mut self, constant: u16, at: usize) -> Result<()> {
        let call = DynamicCall::read(self.pool, constant)?;
        let mut slot = self.top(call.shape.parameter_slots)?;
        // The switch is then on the object itself.
        if call.picks_label()
            && matches!(self.code.instructions.get(at + 1), Some((_, Instruction::Switch(_))))
        {
            return self.pop(1).map(drop);
        }
        let lambda = call.lambda(self.pool)?;
        for (field, method) in call.printed_components(self.pool)? {
            let component = self.draft.value(Value::Field(self.slots[slot], field));
            self.draft.op(OpKind::Call(method, Invoke::Virtual), &[component]);
        }
        for (conversion, size) in call.conversions(self.pool).into_iter().zip(call.shape.parameter_sizes()) {
            if let Some(method) = conversion {
                self.draft.op(OpKind::Call(method, Invoke::Virtual), &[self.slots[slot]]);
            }
            slot += usize::from(size);
        }
        self.call(lambda.map(OpKind::Lambda), call.shape, false)
    }

    fn switch(&mut self, switch: &Switch, at: usize) -> Result<()> {
        let picker = match at.checked_sub(1).map(|before| self.code.instructions[before].1) {
            Some(Instruction::DynamicCall(constant)) => Some(DynamicCall::read(self.pool, constant)?),
            _ => None,
        };
        let (picker, mut operands) = (picker.filter(DynamicCall::picks_label), vec![self.pop(1)?]);
        for &(key, _) in &switch.cases {
            let label = match &picker {
                Some(picker) => picker.label(self.pool, key, operands[0])?,
                None => Value::Int(key),
            };
            operands.push(self.draft.value(label));
        }
        self.draft.op(OpKind::Switch, &operands);
        Ok(())
    }

    fn is_ordinal(&self, value: ValueId) -> bool {
        matches!(self.draft.maker(value), Some((_, OpKind::Call(method, _)))
            if self.pool.refs.methods[usize::from(method)].name == Name::ORDINAL)
    }

    fn consume(&mut self, kind: OpKind, size: u8) -> Result<()> {
        let value = self.pop(size)?;
        self.draft.op(kind, &[value]);
        Ok(())
    }

    fn store(&mut self, slot: u16, size: u8, at: usize) -> Result<()> {
        let value = self.pop(size)?;
        *self.local(slot)? = value;
        self.note_flag(slot.into(), value);
        if let Some((op, OpKind::New(_) | OpKind::NewArray(_))) = self.draft.maker(value)
            && let Some((next, _)) = self.code.instructions.get(at + 1)
            && let Some(name) = self.code.debug.variable_from(*next, slot)
        {
            self.draft.variables.push((op, self.pool.text(name)?));
        }
        Ok(())
    }

    /// The field and its size.
    #[inline]
    fn field(&mut self, index: u16) -> Result<(RefIndex, u8)> {
        let field = self.pool.field_ref(index)?;
        let is_wide =
            matches!(self.pool.refs.fields[usize::from(field)].descriptor, Name::LONG | Name::DOUBLE);
        Ok((field, 1 + u8::from(is_wide)))
    }

    fn call(&mut self, kind: Option<OpKind>, shape: Shape, has_receiver: bool) -> Result<()> {
        let start = self.top(shape.parameter_slots + usize::from(has_receiver))?;
        if shape.parameter_slots > shape.parameter_count.into() {
            let first = start + usize::from(has_receiver);
            for (index, _) in shape.parameter_sizes().enumerate().filter(|&(_, size)| size == 2) {
                self.slots.remove(first + index + 1);
            }
        }
        let operands = &self.slots[start..];
        let result = match kind {
            Some(kind) if shape.result_slots == 0 => {
                self.draft.op(kind, operands);
                UNKNOWN
            }
            Some(kind) => {
                self.draft.op_with_result(kind, operands, shape.returns_flag || shape.result_slots == 2)
            }
            None => UNKNOWN,
        };
        self.slots.truncate(start);
        self.push(result, shape.result_slots);
        Ok(())
    }
}
