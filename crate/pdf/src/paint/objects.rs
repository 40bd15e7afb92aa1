//! A document's PDF objects, read when first asked for.

use std::cell::OnceCell;
use std::collections::HashMap;

use listlens_tex::document::{Document, Object};

use crate::geometry::{Area, Matrix};
use crate::syntax::{Reader, Value};

pub struct Objects<'d> {
    pub document: &'d Document,
    values: HashMap<u32, OnceCell<Value<'d>>>,
    page_resources: Vec<OnceCell<Value<'d>>>,
}

impl<'d> Objects<'d> {
    pub fn new(document: &'d Document) -> Self {
        let values = document.objects.keys().map(|&number| (number, OnceCell::new())).collect();
        Self { document, values, page_resources: vec![OnceCell::new(); document.pages.len()] }
    }

    /// A value, and the way to those that it refers to.
    pub fn at(&'d self, value: &'d Value<'d>) -> Cursor<'d> {
        let Value::Reference(number) = value else { return Cursor { objects: self, value, object: None } };
        self.numbered(*number)
    }

    pub fn numbered(&'d self, number: u32) -> Cursor<'d> {
        let object = self.document.objects.get(&number).map(|object| &**object);
        let value = object.zip(self.values.get(&number)).map(|(object, value)| value.get_or_init(|| read(object)));
        Cursor { objects: self, value: value.unwrap_or(&Value::Null), object }
    }

    pub fn page_resources(&'d self, page: usize) -> Cursor<'d> {
        self.at(self.page_resources[page].get_or_init(|| Value::entries(&self.document.pages[page].resources)))
    }
}

/// A stream stands for its dictionary.
fn read(object: &Object) -> Value<'_> {
    match object {
        Object::Raw { attributes: Some(attributes), .. } => Value::entries(attributes),
        Object::Raw { attributes: None, data } => Reader::new(data).next().unwrap_or_default(),
        Object::Form { attributes, resources, .. } => {
            let Value::Dictionary(mut entries) = Value::entries(attributes) else { return Value::Null };
            entries.push((b"Resources", Value::entries(resources)));
            Value::Dictionary(entries)
        }
        Object::Image { .. } => Value::Null,
    }
}

#[derive(Clone, Copy)]
pub struct Cursor<'d> {
    objects: &'d Objects<'d>,
    pub value: &'d Value<'d>,
    pub object: Option<&'d Object>,
}

impl<'d> Cursor<'d> {
    pub fn get(self, key: &str) -> Self {
        self.objects.at(self.value.get(key))
    }

    pub fn all(self, key: &[u8]) -> impl Iterator<Item = Self> {
        self.value.all(key).map(move |value| self.objects.at(value))
    }

    pub fn items(self) -> impl Iterator<Item = Self> {
        self.value.items().iter().map(move |value| self.objects.at(value))
    }

    pub fn is_null(self) -> bool {
        *self.value == Value::Null
    }

    pub fn number(self) -> Option<f64> {
        self.value.number()
    }

    pub fn numbers(self) -> Vec<f64> {
        /// No list of numbers that is read here has a use for more.
        const MOST: usize = 2048;
        self.items().take(MOST).map_while(Self::number).collect()
    }

    pub fn array<const N: usize>(self) -> Option<[f64; N]> {
        self.numbers().try_into().ok()
    }

    pub fn matrix(self) -> Matrix {
        self.array().map_or(Matrix::IDENTITY, Matrix)
    }

    pub fn area(self) -> Option<Area> {
        self.array().map(|[x0, y0, x1, y1]| Area::around([[x0, y0], [x1, y1]]))
    }

    /// Empty for any other object.
    pub fn stream(self) -> &'d [u8] {
        if let Some(Object::Raw { attributes: Some(_), data }) = self.object { data } else { &[] }
    }
}
