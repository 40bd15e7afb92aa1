//! Raw objects, forms and images.

use std::rc::Rc;

use super::shipping::count_marks;
use crate::document::Object;
use crate::engine::limits::{Limit, weigh};
use crate::engine::params::Int;
use crate::engine::problems::ProblemKind;
use crate::engine::{Engine, Run};
use crate::host::{PageBox, PictureSize};
use crate::node::{BoxNode, BoxRole, Rule};
use crate::units::Scaled;

const PAGE_BOXES: [PageBox; 5] = [PageBox::Media, PageBox::Crop, PageBox::Bleed, PageBox::Trim, PageBox::Art];
const HUNDRED_INCHES: Scaled = Scaled::pt(7227);

fn rounded_ratio(length: Scaled, numerator: i64, denominator: i64) -> Scaled {
    Scaled((f64::from(length.0) * numerator as f64 / denominator as f64).round() as i32)
}

/// The width, height and depth of a picture, of which `wanted` may fix any. Those left open keep its proportions.
fn dimensions(size: &PictureSize, wanted: Rule, default_resolution: i32) -> [Scaled; 3] {
    let [left, bottom, right, top] = size.bounds;
    let mut extent = size.pixels.map_or([right - left, top - bottom].map(|it| it.0.into()), |it| it.map(i64::from));
    let mut resolution = size.resolution.map(i64::from);
    if size.rotation.rem_euclid(180) == 90 {
        extent.reverse();
        resolution.reverse();
    }
    if resolution.iter().any(|dots| !(1..=65_535).contains(dots)) {
        resolution = [if default_resolution > 0 { default_resolution.min(65_535).into() } else { 72 }; 2];
    }
    let [width, height] = [0, 1].map(|axis| match size.pixels {
        Some(_) => rounded_ratio(HUNDRED_INCHES, extent[axis], 100 * resolution[axis]),
        None => Scaled(extent[axis] as i32),
    });
    let ([x, y], depth) = (extent, wanted.depth.unwrap_or_default());
    match (wanted.width, wanted.height) {
        (None, None) if wanted.depth.is_none() => [width, height, depth],
        (None, None) => [rounded_ratio(height, x, y), height - depth, depth],
        (None, Some(height)) => [rounded_ratio(height + depth, x, y), height, depth],
        (Some(width), None) => [width, rounded_ratio(width, y, x) - depth, depth],
        (Some(width), Some(height)) => [width, height, depth],
    }
}

impl Engine {
    fn enter_object(&mut self, number: u32, object: Object, weight: usize) {
        self.output.weight += 200 + weight;
        self.output.objects.insert(number, Rc::new(object));
    }

    /// `\pdfobj`.
    pub(super) fn make_object(&mut self) -> Run {
        if self.scan_keyword("reserveobjnum")? {
            self.output.latest.object = self.output.new_object();
            return self.scan_optional_space();
        }
        let number = self.scan_labelled_int("useobjnum")?.map_or_else(|| self.output.new_object(), |it| it as u32);
        let attributes = match self.scan_keyword("stream")? {
            true => Some(self.scan_labelled_text("attr")?.unwrap_or_default()),
            false => None,
        };
        let (is_file, mut data) = (self.scan_keyword("file")?, self.scan_text_as_string(true)?);
        if is_file {
            data = self.find_file(&String::from_utf8_lossy(&data))?.map(|file| file.bytes.to_vec()).unwrap_or_default();
        }
        let weight = data.len() + attributes.as_ref().map_or(0, Vec::len);
        self.enter_object(number, Object::Raw { attributes, data }, weight);
        self.output.latest.object = number;
        self.spend(10 + weight / 32)
    }

    /// `\pdfxform`.
    pub(super) fn make_form(&mut self) -> Run {
        let attributes = self.scan_labelled_text("attr")?.unwrap_or_default();
        let resources = self.scan_labelled_text("resources")?.unwrap_or_default();
        let register = self.scan_register_number()?;
        let Some(mut content) = self.table.box_in_place(register).take() else {
            return Err(self.fail("\\pdfxform cannot be used with a void box".into(), ""));
        };
        self.require(Limit::Marks, count_marks(&content))?;
        self.reflect(&mut content);
        let (number, weight) = (self.output.new_object(), weigh(&content) + attributes.len() + resources.len());
        self.output.sizes.insert(number, [content.width, content.height, content.depth]);
        self.enter_object(number, Object::Form { content: content.into_inner(), attributes, resources }, weight);
        self.output.latest.form = number;
        Ok(())
    }

    /// `\pdfximage`. A picture that cannot be read takes a square inch.
    pub(super) fn make_image(&mut self) -> Run {
        let wanted = self.scan_rule(Rule::default())?;
        self.scan_labelled_text("attr")?;
        let page = if self.scan_labelled_text("named")?.is_some() { None } else { self.scan_labelled_int("page")? };
        let page = page.unwrap_or(1).max(1) as u32;
        self.scan_labelled_int("colorspace")?;
        let given = self.scan_choice(&["mediabox", "cropbox", "bleedbox", "trimbox", "artbox"])?;
        let [forced, usual] =
            [Int::PdfForcePageBox, Int::PdfPageBox].map(|it| (self.table.int(it) as usize).checked_sub(1));
        let page_box = *forced.or(given).or(usual).and_then(|index| PAGE_BOXES.get(index)).unwrap_or(&PageBox::Crop);
        let name = String::from_utf8_lossy(&self.scan_text_as_string(true)?).replace('"', "");
        let (number, file) = (self.output.new_object(), self.find_file(&name)?);
        self.spend(file.as_ref().map_or(0, |file| file.bytes.len() / 64))?;
        let measured = file.as_ref().and_then(|file| self.host.measure(file, page, page_box));
        let size = measured.unwrap_or(PictureSize { pixels: Some([72; 2]), pages: 1, ..PictureSize::default() });
        if measured.is_none() {
            let kind = if file.is_some() { ProblemKind::Error } else { ProblemKind::MissingFile(name.clone()) };
            self.report(kind, self.input.position(), format!("The picture `{name}' cannot be read"), String::new());
            self.require(Limit::Fonts, self.output.problems.len())?;
        }
        if let Some(file) = file.filter(|_| measured.is_some()) {
            self.enter_object(number, Object::Image { file, page, page_box, size }, 0);
        }
        self.output.sizes.insert(number, dimensions(&size, wanted, self.table.int(Int::PdfImageResolution)));
        (self.output.latest.image, self.output.latest.image_size) = (number, size);
        Ok(())
    }

    /// `\pdfrefxform` or `\pdfrefximage`.
    pub(super) fn append_picture(&mut self, is_form: bool) -> Run {
        let number = self.scan_int()? as u32;
        let Some(&[width, height, depth]) = self.output.sizes.get(&number) else {
            return Err(self.fail("Cannot find referenced object".into(), ""));
        };
        let role = if is_form { BoxRole::Form(number) } else { BoxRole::Image(number) };
        self.nest.append(BoxNode { width, height, depth, role, ..BoxNode::default() });
        Ok(())
    }

    /// `\pdfximagebbox`.
    pub(in crate::engine) fn image_bound(&mut self) -> Run<Scaled> {
        let (number, index) = (self.scan_int()? as u32, self.scan_int()?);
        match self.output.objects.get(&number).map(|object| &**object) {
            Some(Object::Image { size, .. }) if (1..=4).contains(&index) => Ok(size.bounds[index as usize - 1]),
            _ => Err(self.fail("Invalid parameter for \\pdfximagebbox".into(), "")),
        }
    }
}
