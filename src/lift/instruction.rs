//! Bytecode instructions, cut down to what they do to the stack, the heap and control.

use anyhow::{Context, Result, ensure};
use noak::reader::attributes::{Code, RawInstruction};

use super::bytes::Bytes;
use super::ir::{Arithmetic, Comparison, Invoke};

/// Jump targets are code offsets, and other `u16`s are constants or local slots.
/// Sizes count stack slots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// Pops and pushes values that are not tracked.
    Opaque {
        pops: u8,
        pushes: u8,
    },
    Null,
    Int {
        value: i32,
        size: u8,
    },
    Constant {
        index: u16,
        size: u8,
    },
    Load {
        slot: u16,
        size: u8,
    },
    Store {
        slot: u16,
        size: u8,
    },
    Increment(u16),
    /// Copies the top `count` slots to below `below` more.
    Duplicate {
        count: u8,
        below: u8,
    },
    Swap,
    /// Changes an integer's width.
    Resize {
        from: u8,
        to: u8,
    },
    Arithmetic {
        kind: Arithmetic,
        operand_size: u8,
        result_size: u8,
    },
    GetElement,
    PutElement,
    GetField(u16),
    PutField(u16),
    GetStatic(u16),
    PutStatic(u16),
    Call(u16, Invoke),
    DynamicCall(u16),
    New(u16),
    NewArray(u16),
    Cast(u16),
    InstanceOf(u16),
    MonitorEnter,
    MonitorExit,
    Branch {
        comparison: Comparison,
        against: Against,
        target: u32,
    },
    Goto(u32),
    Switch(Box<Switch>),
    JumpToSubroutine(u32),
    ReturnFromSubroutine,
    Return {
        size: u8,
    },
    Throw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Against {
    Zero,
    Null,
    Operand,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Switch {
    pub default: u32,
    pub cases: Vec<(i32, u32)>,
}

/// Appends each instruction of `code` with its offset. `attribute` is the raw `Code` attribute.
pub fn decode(code: &Code<'_>, attribute: &[u8], into: &mut Vec<(u32, Instruction)>) -> Result<()> {
    const CODE_START: usize = 8;
    for decoded in code.raw_instructions() {
        let (offset, raw) = decoded?;
        let offset = offset.as_u32();
        ensure!(offset <= u16::MAX.into(), "the code is longer than 64 KB");
        let instruction = match raw {
            RawInstruction::TableSwitch(_) | RawInstruction::LookupSwitch(_) => {
                let table = attribute
                    .get(CODE_START + (offset as usize + 4) / 4 * 4..)
                    .context("a switch is cut off")?;
                switch(Bytes(table), offset, matches!(raw, RawInstruction::TableSwitch(_)))?
            }
            _ => simplify(raw, offset),
        };
        into.push((offset, instruction));
    }
    Ok(())
}

/// Read from the raw bytes, since the crate's iterator overflows on a case of `Integer.MAX_VALUE`.
fn switch(mut table: Bytes<'_>, offset: u32, is_dense: bool) -> Result<Instruction> {
    let default = offset.wrapping_add_signed(table.i32()?);
    let mut cases = Vec::new();
    if is_dense {
        for key in table.i32()?..=table.i32()? {
            cases.push((key, offset.wrapping_add_signed(table.i32()?)));
        }
    } else {
        for _ in 0..table.i32()? {
            cases.push((table.i32()?, offset.wrapping_add_signed(table.i32()?)));
        }
    }
    Ok(Instruction::Switch(Box::new(Switch { default, cases })))
}

#[rustfmt::skip]
fn simplify(raw: RawInstruction<'_>, at: u32) -> Instruction {
    use {Comparison::*, Instruction as I, RawInstruction::*};
    let opaque = |pops, pushes| I::Opaque { pops, pushes };
    let int = |value| I::Int { value, size: 1 };
    let load = |slot, size| I::Load { slot, size };
    let store = |slot, size| I::Store { slot, size };
    let duplicate = |count, below| I::Duplicate { count, below };
    let arithmetic = |kind, size| I::Arithmetic { kind, operand_size: size, result_size: size };
    let near = |offset: i16| at.wrapping_add_signed(offset.into());
    let branch = |comparison, against, offset| I::Branch { comparison, against, target: near(offset) };
    match raw {
        AConstNull => I::Null,
        IConstM1 => int(-1), IConst0 => int(0), IConst1 => int(1), IConst2 => int(2),
        IConst3 => int(3), IConst4 => int(4), IConst5 => int(5),
        BIPush { value } => int(value.into()),
        SIPush { value } => int(value.into()),
        LConst0 => I::Int { value: 0, size: 2 },
        LConst1 => I::Int { value: 1, size: 2 },
        LdC { index } | LdCW { index } => I::Constant { index: index.as_u16(), size: 1 },
        LdC2W { index } => I::Constant { index: index.as_u16(), size: 2 },

        ALoad { index } | ILoad { index } | FLoad { index } => load(index.into(), 1),
        ALoadW { index } | ILoadW { index } | FLoadW { index } => load(index, 1),
        LLoad { index } | DLoad { index } => load(index.into(), 2),
        LLoadW { index } | DLoadW { index } => load(index, 2),
        ALoad0 | ILoad0 | FLoad0 => load(0, 1), LLoad0 | DLoad0 => load(0, 2),
        ALoad1 | ILoad1 | FLoad1 => load(1, 1), LLoad1 | DLoad1 => load(1, 2),
        ALoad2 | ILoad2 | FLoad2 => load(2, 1), LLoad2 | DLoad2 => load(2, 2),
        ALoad3 | ILoad3 | FLoad3 => load(3, 1), LLoad3 | DLoad3 => load(3, 2),
        AStore { index } | IStore { index } | FStore { index } => store(index.into(), 1),
        AStoreW { index } | IStoreW { index } | FStoreW { index } => store(index, 1),
        LStore { index } | DStore { index } => store(index.into(), 2),
        LStoreW { index } | DStoreW { index } => store(index, 2),
        AStore0 | IStore0 | FStore0 => store(0, 1), LStore0 | DStore0 => store(0, 2),
        AStore1 | IStore1 | FStore1 => store(1, 1), LStore1 | DStore1 => store(1, 2),
        AStore2 | IStore2 | FStore2 => store(2, 1), LStore2 | DStore2 => store(2, 2),
        AStore3 | IStore3 | FStore3 => store(3, 1), LStore3 | DStore3 => store(3, 2),
        IInc { index, .. } => I::Increment(index.into()),
        IIncW { index, .. } => I::Increment(index),

        Dup => duplicate(1, 0), DupX1 => duplicate(1, 1), DupX2 => duplicate(1, 2),
        Dup2 => duplicate(2, 0), Dup2X1 => duplicate(2, 1), Dup2X2 => duplicate(2, 2),
        Swap => I::Swap,
        I2L => I::Resize { from: 1, to: 2 },
        L2I => I::Resize { from: 2, to: 1 },
        IRem | IAnd => arithmetic(Arithmetic::Wrap, 1),
        LRem | LAnd => arithmetic(Arithmetic::Wrap, 2),
        IAdd | ISub | IMul | IDiv | IOr | IXor | IShL | IShR | IUShR => arithmetic(Arithmetic::Other, 1),
        LAdd | LSub | LMul | LDiv | LOr | LXor => arithmetic(Arithmetic::Other, 2),
        LCmp | DCmpG | DCmpL => I::Arithmetic { kind: Arithmetic::Compare, operand_size: 2, result_size: 1 },

        Nop | TableSwitch(_) | LookupSwitch(_) => opaque(0, 0),
        // Whole numbers compare alike in any type.
        FConst0 => int(0), FConst1 => int(1), FConst2 => int(2),
        DConst0 => I::Int { value: 0, size: 2 }, DConst1 => I::Int { value: 1, size: 2 },
        FCmpG | FCmpL => arithmetic(Arithmetic::Compare, 1),
        Pop => opaque(1, 0),
        Pop2 => opaque(2, 0),
        INeg | FNeg | I2B | I2C | I2S | I2F | F2I | ArrayLength | NewArray { .. } => opaque(1, 1),
        I2D | F2D | F2L => opaque(1, 2),
        D2F | D2I | L2F | FAdd | FSub | FMul | FDiv | FRem => opaque(2, 1),
        BALoad | CALoad | SALoad | IALoad | FALoad => opaque(2, 1),
        LNeg | DNeg | D2L | L2D | LALoad | DALoad => opaque(2, 2),
        BAStore | CAStore | SAStore | IAStore | FAStore => opaque(3, 0),
        LShL | LShR | LUShR => opaque(3, 2),
        LAStore | DAStore => opaque(4, 0),
        DAdd | DSub | DMul | DDiv | DRem => opaque(4, 2),
        MultiANewArray { dimensions, .. } => opaque(dimensions, 1),

        AALoad => I::GetElement,
        AAStore => I::PutElement,
        GetField { index } => I::GetField(index.as_u16()),
        PutField { index } => I::PutField(index.as_u16()),
        GetStatic { index } => I::GetStatic(index.as_u16()),
        PutStatic { index } => I::PutStatic(index.as_u16()),
        InvokeVirtual { index } => I::Call(index.as_u16(), Invoke::Virtual),
        InvokeInterface { index, .. } => I::Call(index.as_u16(), Invoke::Virtual),
        InvokeSpecial { index } => I::Call(index.as_u16(), Invoke::Special),
        InvokeStatic { index } => I::Call(index.as_u16(), Invoke::Static),
        InvokeDynamic { index } => I::DynamicCall(index.as_u16()),
        New { index } => I::New(index.as_u16()),
        ANewArray { index } => I::NewArray(index.as_u16()),
        CheckCast { index } => I::Cast(index.as_u16()),
        InstanceOf { index } => I::InstanceOf(index.as_u16()),
        MonitorEnter => I::MonitorEnter,
        MonitorExit => I::MonitorExit,

        IfEq { offset } => branch(Equal, Against::Zero, offset),
        IfNe { offset } => branch(NotEqual, Against::Zero, offset),
        IfLt { offset } => branch(Less, Against::Zero, offset),
        IfGe { offset } => branch(GreaterOrEqual, Against::Zero, offset),
        IfGt { offset } => branch(Greater, Against::Zero, offset),
        IfLe { offset } => branch(LessOrEqual, Against::Zero, offset),
        IfNull { offset } => branch(Equal, Against::Null, offset),
        IfNonNull { offset } => branch(NotEqual, Against::Null, offset),
        IfICmpEq { offset } | IfACmpEq { offset } => branch(Equal, Against::Operand, offset),
        IfICmpNe { offset } | IfACmpNe { offset } => branch(NotEqual, Against::Operand, offset),
        IfICmpLt { offset } => branch(Less, Against::Operand, offset),
        IfICmpGe { offset } => branch(GreaterOrEqual, Against::Operand, offset),
        IfICmpGt { offset } => branch(Greater, Against::Operand, offset),
        IfICmpLe { offset } => branch(LessOrEqual, Against::Operand, offset),
        Goto { offset } => I::Goto(near(offset)),
        GotoW { offset } => I::Goto(at.wrapping_add_signed(offset)),
        JSr { offset } => I::JumpToSubroutine(near(offset)),
        JSrW { offset } => I::JumpToSubroutine(at.wrapping_add_signed(offset)),
        Ret { .. } | RetW { .. } => I::ReturnFromSubroutine,
        Return => I::Return { size: 0 },
        AReturn | IReturn | FReturn => I::Return { size: 1 },
        LReturn | DReturn => I::Return { size: 2 },
        AThrow => I::Throw,
    }
}
