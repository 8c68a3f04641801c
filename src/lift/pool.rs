//! The constant pool, with each entry that code uses turned into a [`Refs`] entry once.

use std::borrow::Cow;

use anyhow::{Context, Result, bail};
use noak::MStr;
use noak::reader::attributes::BootstrapMethod;
use noak::reader::cpool::{self, ConstantPool, Index, Item, MethodKind};
use smallvec::SmallVec;
use ustr::Ustr;

use super::descriptor;
use super::ir::{Invoke, Lambda, MemberRef, RefIndex, Refs, Value};

pub struct Pool<'a> {
    constants: &'a ConstantPool<'a>,
    bootstraps: Vec<BootstrapMethod<'a>>,
    /// By constant: its index in `refs`, in the list of its kind.
    known: Vec<Option<RefIndex>>,
    interned: Vec<Option<Ustr>>,
    /// By method of `refs`.
    shapes: Vec<Shape>,
    pub refs: Refs,
}

/// How a call changes the operand stack.
#[derive(Clone)]
pub struct Shape {
    pub parameter_slots: SmallVec<[u8; 16]>,
    pub result_slots: u8,
    pub returns_flag: bool,
}

impl Shape {
    pub fn of(method: &str) -> Shape {
        Shape {
            parameter_slots: descriptor::parameters(method).map(descriptor::slots).collect(),
            result_slots: descriptor::slots(descriptor::result(method)),
            returns_flag: method.ends_with(")Z"),
        }
    }
}

pub fn text_of(text: &MStr) -> Cow<'_, str> {
    text.to_str().map_or_else(|| text.chars_lossy().collect(), Cow::Borrowed)
}

impl<'a> Pool<'a> {
    pub fn new(constants: &'a ConstantPool<'a>, size: u16, bootstraps: Vec<BootstrapMethod<'a>>) -> Self {
        let size = usize::from(size);
        Pool {
            constants,
            bootstraps,
            known: vec![None; size],
            interned: vec![None; size],
            shapes: Vec::new(),
            refs: Refs::default(),
        }
    }

    pub fn constants(&self) -> &'a ConstantPool<'a> {
        self.constants
    }

    fn item(&self, index: u16) -> Result<&'a Item<'a>> {
        Ok(self.constants.get(Index::<Item<'a>>::new(index)?)?)
    }

    pub fn raw_text(&self, index: u16) -> Result<&'a MStr> {
        Ok(self.constants.get(Index::<cpool::Utf8<'a>>::new(index)?)?.content)
    }

    pub fn text(&mut self, index: u16) -> Result<Ustr> {
        let text = self.raw_text(index)?;
        Ok(*self.interned[usize::from(index)].get_or_insert_with(|| Ustr::from(&text_of(text))))
    }

    pub fn class_name(&mut self, index: u16) -> Result<Ustr> {
        let Item::Class(class) = self.item(index)? else { bail!("constant {index} is no class") };
        if let Some(name) = self.interned[usize::from(index)] {
            return Ok(name);
        }
        let text = text_of(self.raw_text(class.name.as_u16())?);
        let array = text.starts_with('[').then(|| descriptor::type_name(&text)).flatten();
        Ok(*self.interned[usize::from(index)].insert(array.unwrap_or_else(|| descriptor::dotted(&text))))
    }

    pub fn type_ref(&mut self, index: u16) -> Result<RefIndex> {
        let name = self.class_name(index)?;
        Ok(*self.known[usize::from(index)].get_or_insert_with(|| push(&mut self.refs.types, name)))
    }

    pub fn field_ref(&mut self, index: u16) -> Result<RefIndex> {
        let Item::FieldRef(field) = self.item(index)? else { bail!("constant {index} is no field") };
        self.member_ref(index, field.class, field.name_and_type, |refs| &mut refs.fields)
    }

    pub fn method_ref(&mut self, index: u16) -> Result<RefIndex> {
        let (class, name_and_type) = match self.item(index)? {
            Item::MethodRef(method) => (method.class, method.name_and_type),
            Item::InterfaceMethodRef(method) => (method.class, method.name_and_type),
            _ => bail!("constant {index} is no method"),
        };
        self.member_ref(index, class, name_and_type, |refs| &mut refs.methods)
    }

    pub fn shape(&mut self, method: RefIndex) -> Shape {
        let new = &self.refs.methods[self.shapes.len()..];
        self.shapes.extend(new.iter().map(|method| Shape::of(&method.descriptor)));
        self.shapes[usize::from(method)].clone()
    }

    fn member_ref(
        &mut self,
        index: u16,
        class: Index<cpool::Class<'a>>,
        name_and_type: Index<cpool::NameAndType<'a>>,
        list: fn(&mut Refs) -> &mut Vec<MemberRef>,
    ) -> Result<RefIndex> {
        if let Some(known) = self.known[usize::from(index)] {
            return Ok(known);
        }
        let (name, descriptor) = self.name_and_type(name_and_type)?;
        let member = MemberRef { owner: self.class_name(class.as_u16())?, name, descriptor };
        Ok(*self.known[usize::from(index)].insert(push(list(&mut self.refs), member)))
    }

    fn name_and_type(&mut self, index: Index<cpool::NameAndType<'a>>) -> Result<(Ustr, Ustr)> {
        let pair = self.constants.get(index)?;
        Ok((self.text(pair.name.as_u16())?, self.text(pair.descriptor.as_u16())?))
    }

    /// For a call site that joins strings: the `toString` of each operand that has one worth following.
    pub fn conversions(&mut self, site: u16) -> Result<Vec<Option<RefIndex>>> {
        let Item::InvokeDynamic(call) = self.item(site)? else { return Ok(Vec::new()) };
        let (name, site) = self.name_and_type(call.name_and_type)?;
        if !name.starts_with("makeConcat") {
            return Ok(Vec::new());
        }
        let conversion = |operand| {
            let owner = descriptor::type_name(operand)
                .filter(|_| operand.starts_with('L') && !operand.starts_with("Ljava/lang/"))?;
            let member =
                MemberRef { owner, name: "toString".into(), descriptor: "()Ljava/lang/String;".into() };
            let methods = &mut self.refs.methods;
            let known = methods.iter().position(|&known| known == member).map(|index| index as RefIndex);
            known.or_else(|| {
                (methods.len() + self.known.len() < RefIndex::MAX.into()).then(|| push(methods, member))
            })
        };
        Ok(descriptor::parameters(&site).map(conversion).collect())
    }

    /// What `ldc` pushes.
    pub fn constant(&mut self, index: u16) -> Result<Value> {
        Ok(match self.item(index)? {
            Item::Integer(int) => Value::Int(int.value.into()),
            Item::Long(long) => Value::Int(long.value),
            Item::Class(_) => Value::ClassLiteral(self.type_ref(index)?),
            // Only a string that could name a class or serve as a lock is worth its memory.
            Item::String(text) if !self.raw_text(text.string.as_u16())?.as_bytes().contains(&b' ') => {
                Value::Text(self.text(text.string.as_u16())?)
            }
            _ => Value::Unknown,
        })
    }

    /// An `invokedynamic`'s descriptor, and its lambda if it makes one.
    pub fn dynamic_call(&mut self, index: u16) -> Result<(Ustr, Option<RefIndex>)> {
        let Item::InvokeDynamic(call) = self.item(index)? else { bail!("constant {index} is no call site") };
        let (name, site_descriptor) = self.name_and_type(call.name_and_type)?;
        if let Some(known) = self.known[usize::from(index)] {
            return Ok((site_descriptor, Some(known)));
        }
        let bootstrap = self.bootstraps.get(usize::from(call.bootstrap_method_attr));
        let mut arguments = bootstrap.context("a bootstrap method is missing")?.arguments().iter();
        let mut next = || arguments.next().and_then(|index| self.constants.get(index.ok()?).ok());
        // The arguments of a lambda factory begin with a method type and a method handle.
        let (Some(Item::MethodType(erased)), Some(Item::MethodHandle(handle))) = (next(), next()) else {
            return Ok((site_descriptor, None));
        };
        let invoke = match handle.kind {
            MethodKind::InvokeStatic => Invoke::Static,
            MethodKind::InvokeSpecial | MethodKind::NewInvokeSpecial => Invoke::Special,
            MethodKind::InvokeVirtual | MethodKind::InvokeInterface => Invoke::Virtual,
            _ => return Ok((site_descriptor, None)),
        };
        let Some(interface) = descriptor::type_name(descriptor::result(&site_descriptor)) else {
            return Ok((site_descriptor, None));
        };
        let descriptor = self.text(erased.descriptor.as_u16())?;
        let target = self.method_ref(handle.reference.as_u16())?;
        let lambda = push(&mut self.refs.lambdas, Lambda { interface, name, descriptor, target, invoke });
        self.known[usize::from(index)] = Some(lambda);
        Ok((site_descriptor, Some(lambda)))
    }
}

/// A list cannot outgrow its index type, since each entry has a constant of its own.
fn push<T>(list: &mut Vec<T>, item: T) -> RefIndex {
    list.push(item);
    (list.len() - 1) as RefIndex
}
