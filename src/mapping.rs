//! Original names and lines, from an R8 or ProGuard mapping. All class names are dotted.

pub struct Mapping {}

/// A place in the code before it was minified.
pub struct OriginalFrame {
    pub class: String,
    pub method: String,
    pub file: Option<String>,
    pub line: Option<u32>,
}

impl Mapping {
    pub fn class(&self, _class: &str) -> Option<&str> {
        None
    }

    pub fn field(&self, _class: &str, _field: &str) -> Option<&str> {
        None
    }

    /// The innermost frame, where methods were inlined. `descriptor` tells overloads apart.
    pub fn frame(
        &self,
        _class: &str,
        _method: &str,
        _descriptor: &str,
        _line: Option<u32>,
    ) -> Option<OriginalFrame> {
        None
    }
}
