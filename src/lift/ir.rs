//! What is left of a class: its declarations, and for each method a small lock IR.
//!
//! Type names are dotted binary names. An array type keeps its leading `[`s: `[java.lang.Object`.

use std::ops::Range;

use super::kept::Kept;
use crate::name::Name;
use crate::prefetch::prefetch;

pub struct Class {
    pub name: Name,
    /// For a nested class, the flags that its source declares.
    pub access: Access,
    pub superclass: Option<Name>,
    pub interfaces: Kept<[Name]>,
    /// Anonymous, or declared inside a method.
    pub is_local: bool,
    /// Its language keeps it to its own module, whatever `access` says.
    pub is_internal: bool,
    /// Set for a `module-info`, which is no class of the program.
    pub module: Option<Box<super::module::Module>>,
    pub source_file: Option<Name>,
    pub annotations: Vec<Annotation>,
    pub fields: Vec<Field>,
    pub methods: Vec<Kept<Method>>,
    pub refs: Refs,
}

/// The members, types and large numbers that a class's code names, each once.
#[derive(Default)]
pub struct Refs {
    pub fields: Kept<[MemberRef]>,
    pub methods: Kept<[MemberRef]>,
    pub types: Kept<[Name]>,
    pub lambdas: Kept<[Lambda]>,
    pub longs: Kept<[i64]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MemberRef {
    pub owner: Name,
    pub name: Name,
    pub descriptor: Name,
}

/// A lambda or method reference: an `interface` whose method `name` calls `target`.
#[derive(Clone, Copy)]
pub struct Lambda {
    pub interface: Name,
    pub name: Name,
    pub descriptor: Name,
    pub target: RefIndex,
    pub invoke: Invoke,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Access: u16 {
        const PUBLIC = 0x0001;
        const PRIVATE = 0x0002;
        const PROTECTED = 0x0004;
        const STATIC = 0x0008;
        const FINAL = 0x0010;
        const SYNCHRONIZED = 0x0020;
        const BRIDGE = 0x0040;
        const VOLATILE = 0x0040;
        const INTERFACE = 0x0200;
        const ABSTRACT = 0x0400;
        const SYNTHETIC = 0x1000;
        const ENUM = 0x4000;
        const VISIBLE = Self::PUBLIC.bits() | Self::PROTECTED.bits();
    }
}

pub struct Annotation {
    /// Without package or enclosing class.
    pub name: Name,
    /// Its string values.
    pub values: Vec<Name>,
    /// Set if it stands on this parameter of the method.
    pub parameter: Option<u8>,
}

pub struct Field {
    pub name: Name,
    pub descriptor: Name,
    pub access: Access,
    pub annotations: Box<[Annotation]>,
}

pub struct Method {
    pub name: Name,
    pub descriptor: Name,
    pub access: Access,
    /// With the receiver.
    pub parameter_count: u16,
    pub(super) first_line: Line,
    pub(super) extras: Option<Kept<Extras>>,
    /// Empty for an abstract or native method.
    pub body: Body,
}

/// What few methods have.
pub(super) struct Extras {
    pub throws: Kept<[Name]>,
    pub annotations: Box<[Annotation]>,
    pub variables: Kept<[(OpIndex, Name)]>,
}

impl Method {
    /// With `None`, that of the method's start.
    pub fn line_of(&self, op: Option<OpIndex>) -> Line {
        op.map_or(self.first_line, |op| self.body.op(op).line)
    }

    pub fn throws(&self) -> &[Name] {
        self.extras.as_ref().map_or(&[], |extras| &extras.throws[..])
    }

    pub fn throws_mut(&mut self) -> &mut [Name] {
        self.extras.as_mut().map_or(&mut [], |extras| &mut extras.throws[..])
    }

    pub fn annotations(&self) -> &[Annotation] {
        self.extras.as_ref().map_or(&[], |extras| &extras.annotations)
    }

    /// The local variable that a new object is first put in, where debug information says.
    pub fn variable_of(&self, allocation: OpIndex) -> Option<Name> {
        let mut variables = self.extras.as_ref()?.variables.iter();
        variables.find(|variable| variable.0 == allocation).map(|variable| variable.1)
    }

    /// How many locals its parameters take, with the receiver.
    pub fn parameter_slots(&self) -> usize {
        let sizes = super::descriptor::parameter_slots(self.descriptor.as_bytes());
        usize::from(!self.is_static()) + sizes.map(usize::from).sum::<usize>()
    }

    pub fn is_static(&self) -> bool {
        self.access.contains(Access::STATIC)
    }

    pub fn is_constructor(&self) -> bool {
        self.name == Name::CONSTRUCTOR
    }

    pub fn is_class_initialiser(&self) -> bool {
        self.name == Name::CLASS_INITIALISER
    }
}

pub type RefIndex = u16;
/// Two bytes are enough, since a method has at most 64 KB of code. See [`crate::limits::BODY_ITEMS`].
pub type ValueId = u16;
pub type OpIndex = u16;
pub type BlockIndex = u16;

/// The value that stands for all that the IR does not track.
pub const UNKNOWN: ValueId = 0;

/// Blocks are in reverse postorder, so an op can reach an earlier one only around a loop.
#[derive(Default)]
pub struct Body {
    pub values: Kept<[Value]>,
    pub ops: Kept<[Op]>,
    pub blocks: Kept<[Block]>,
    /// Holds the lists of operands, then each phi's inputs and block, and the successors.
    pub(super) lists: Kept<[u16]>,
}

/// From 1; 0 if unknown.
pub type Line = u16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Unknown,
    Null,
    Int(i32),
    /// A number that `Int` has no room for.
    Long(RefIndex),
    Text(Name),
    ClassLiteral(RefIndex),
    /// The receiver, if there is one, is parameter 0.
    Param(u8),
    Static(RefIndex),
    Field(ValueId, RefIndex),
    Element {
        array: ValueId,
        index: ValueId,
    },
    Cast(ValueId, RefIndex),
    InstanceOf(ValueId, RefIndex),
    Arithmetic(Arithmetic, ValueId, ValueId),
    /// What an op made or returned.
    Result(Made),
    /// One of several values, in the local or stack `slot` where paths meet.
    Phi {
        slot: u16,
        inputs: Inputs,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Made {
    pub op: OpIndex,
    constructor: OpIndex,
    store: OpIndex,
}

impl Made {
    pub(super) fn by(op: OpIndex) -> Made {
        Made { op, constructor: 0, store: 0 }
    }

    /// The call of its constructor.
    pub fn constructor(self) -> Option<OpIndex> {
        (self.constructor != 0).then_some(self.constructor)
    }

    /// The first op that puts it in a field.
    pub fn store(self) -> Option<OpIndex> {
        (self.store != 0).then_some(self.store)
    }

    pub(super) fn set_constructor(&mut self, op: OpIndex) {
        self.constructor = self.constructor().unwrap_or(op);
    }

    pub(super) fn set_store(&mut self, op: OpIndex) {
        self.store = self.store().unwrap_or(op);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Sum,
    Difference,
    Remainder,
    Mask,
    /// -1, 0 or 1.
    Compare,
    /// A mask and one of its bits: not zero if a Kotlin call has left that argument to its default.
    LeftOut,
    Other,
}

/// Where a phi's inputs are. Packed, so that a value fits in 8 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, packed)]
pub struct Inputs {
    pub(super) start: u32,
    pub(super) len: u8,
}

#[derive(Clone, Copy, Debug)]
pub struct Op {
    pub kind: OpKind,
    pub line: Line,
    pub result: ValueId,
    pub(super) first_operand: u16,
    pub(super) operand_count: u16,
}

fn span(start: u32, len: u16) -> Range<usize> {
    start as usize..start as usize + usize::from(len)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpKind {
    /// Operand: the object.
    MonitorEnter,
    MonitorExit,
    /// Operands: the receiver, if there is one, and the arguments.
    Call(RefIndex, Invoke),
    /// Operands: what it captures.
    Lambda(RefIndex),
    New(RefIndex),
    /// Of this element type.
    NewArray(RefIndex),
    /// A read of another class's static field, which may initialise that class.
    GetStatic(RefIndex),
    /// Operands: the object and the value.
    PutField(RefIndex),
    PutStatic(RefIndex),
    /// Operands: the array and the value.
    PutElement,
    /// Fills the table of a switch on an enum. Operands: the table, a constant's ordinal and its case.
    PutCase,
    /// The slot now holds the operand. Lets a path tell what a later phi of flags is.
    SetFlag(u16),
    /// Goes to the first successor if the two operands compare so, else to the second.
    Branch(Comparison),
    /// Operands: the value, then the label of each successor after the first, which is the default. A label is a
    /// number, `null`, a test of the value's type, or a text: a string, or the name of an enum's constant.
    Switch,
    Return,
    Throw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invoke {
    Static,
    /// A constructor, a private method or a `super` call.
    Special,
    Virtual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    GreaterOrEqual,
    Greater,
    LessOrEqual,
}

impl Comparison {
    pub fn opposite(self) -> Comparison {
        use Comparison::*;
        match self {
            Equal => NotEqual,
            NotEqual => Equal,
            Less => GreaterOrEqual,
            GreaterOrEqual => Less,
            Greater => LessOrEqual,
            LessOrEqual => Greater,
        }
    }

    /// The same test with its operands the other way round.
    pub fn swapped(self) -> Comparison {
        use Comparison::*;
        match self {
            Equal | NotEqual => self,
            Less => Greater,
            Greater => Less,
            LessOrEqual => GreaterOrEqual,
            GreaterOrEqual => LessOrEqual,
        }
    }

    pub fn holds(self, left: i64, right: i64) -> bool {
        match self {
            Comparison::Equal => left == right,
            Comparison::NotEqual => left != right,
            Comparison::Less => left < right,
            Comparison::GreaterOrEqual => left >= right,
            Comparison::Greater => left > right,
            Comparison::LessOrEqual => left <= right,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub(super) ops_end: OpIndex,
    /// The successors, then the exception handlers.
    pub(super) first_edge: u32,
    pub(super) edge_count: u16,
    pub(super) successor_count: u16,
    pub(super) marks: BlockMarks,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) struct BlockMarks: u8 {
        const UNCONDITIONAL = 1;
        const ONLY_THROWS = 1 << 1;
        const IN_LOOP = 1 << 2;
        const RARE = 1 << 3;
        const SPECIAL_CASE = 1 << 4;
    }
}

impl Block {
    /// Every way from the entry to a return passes through it.
    pub fn is_unconditional(&self) -> bool {
        self.marks.contains(BlockMarks::UNCONDITIONAL)
    }

    /// Every way on from it ends in a throw.
    pub fn only_throws(&self) -> bool {
        self.marks.contains(BlockMarks::ONLY_THROWS)
    }

    pub fn in_loop(&self) -> bool {
        self.marks.contains(BlockMarks::IN_LOOP)
    }

    /// A static field decides whether it runs, as with lazy initialisation or a debugging switch.
    pub fn is_rare(&self) -> bool {
        self.marks.contains(BlockMarks::RARE)
    }

    /// It is in one case of a long switch, or fills an instance field on first use.
    pub fn is_special_case(&self) -> bool {
        self.marks.contains(BlockMarks::SPECIAL_CASE)
    }
}

// The size of a large program's IR decides how long the kernel takes to hand out memory.
const _: () = assert!(size_of::<Value>() == 8 && size_of::<Op>() == 12 && size_of::<Block>() == 12);

impl Body {
    #[inline]
    pub fn prefetch(&self) {
        prefetch::<2, _>(&self.blocks[..]);
        prefetch::<3, _>(&self.ops[..]);
        prefetch::<1, _>(&self.lists[..]);
        prefetch::<2, _>(&self.values[..]);
    }

    pub fn list(&self, inputs: Inputs) -> &[ValueId] {
        &self.lists[span(inputs.start, inputs.len.into())]
    }

    /// Where the paths meet that bring the inputs.
    pub fn block_of_phi(&self, inputs: Inputs) -> BlockIndex {
        self.lists[span(inputs.start, inputs.len.into()).end]
    }

    pub fn value(&self, value: ValueId) -> Value {
        self.values[value as usize]
    }

    /// `None` if nothing uses the parameter.
    pub fn parameter(&self, index: usize) -> Option<ValueId> {
        self.values.iter().position(|&it| it == Value::Param(index as u8)).map(|value| value as ValueId)
    }

    /// The value with any casts taken off.
    pub fn uncast(&self, mut value: ValueId) -> ValueId {
        while let Value::Cast(inner, _) = self.value(value) {
            value = inner;
        }
        value
    }

    /// The op whose result the value is.
    pub fn maker(&self, value: ValueId) -> Option<OpIndex> {
        if let Value::Result(made) = self.value(value) { Some(made.op) } else { None }
    }

    pub fn op(&self, op: OpIndex) -> &Op {
        &self.ops[op as usize]
    }

    pub fn operands(&self, op: &Op) -> &[ValueId] {
        &self.lists[span(op.first_operand.into(), op.operand_count)]
    }

    pub fn indexed_ops(&self) -> impl Iterator<Item = (OpIndex, &Op)> {
        (0..).zip(self.ops.iter())
    }

    pub fn ops_of(&self, block: BlockIndex) -> Range<OpIndex> {
        let start = block.checked_sub(1).map_or(0, |before| self.blocks[before as usize].ops_end);
        start..self.blocks[block as usize].ops_end
    }

    pub fn block_of(&self, op: OpIndex) -> BlockIndex {
        self.blocks.partition_point(|block| block.ops_end <= op) as BlockIndex
    }

    pub fn block_at(&self, op: OpIndex) -> &Block {
        &self.blocks[self.block_of(op) as usize]
    }

    /// Successors and handlers.
    pub fn edges(&self, block: BlockIndex) -> &[BlockIndex] {
        let block = &self.blocks[block as usize];
        &self.lists[span(block.first_edge, block.edge_count)]
    }

    pub fn successors(&self, block: BlockIndex) -> &[BlockIndex] {
        let block = &self.blocks[block as usize];
        &self.lists[span(block.first_edge, block.successor_count)]
    }

    pub fn handlers(&self, block: BlockIndex) -> &[BlockIndex] {
        &self.edges(block)[self.blocks[block as usize].successor_count.into()..]
    }

    /// What the method can return, for each `return` with a value.
    pub fn returned(&self) -> impl Iterator<Item = ValueId> {
        let returns = self.ops.iter().filter(|op| op.kind == OpKind::Return);
        returns.filter_map(|op| self.operands(op).first().copied())
    }

    /// The values that `value` is computed from.
    pub fn inputs(&self, value: ValueId) -> smallvec::SmallVec<[ValueId; 4]> {
        match self.value(value) {
            Value::Field(base, _) | Value::Cast(base, _) | Value::InstanceOf(base, _) => [base][..].into(),
            Value::Element { array: a, index: b } | Value::Arithmetic(_, a, b) => [a, b][..].into(),
            Value::Phi { inputs, .. } => self.list(inputs).into(),
            Value::Result(made) => self.operands(self.op(made.op)).into(),
            _ => smallvec::SmallVec::new(),
        }
    }
}
