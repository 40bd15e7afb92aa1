//! Generates the JavaScript bindings. As a member of the workspace it always has the same
//! version as the core's `wasm-bindgen`, which an installed `wasm-bindgen-cli` would not.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (input, output, keep_names) = match arguments.as_slice() {
        [input, output] => (input, output, false),
        [input, output, flag] if flag == "--keep-names" => (input, output, true),
        _ => return Err("usage: listlens-bindgen INPUT.wasm OUTPUT_FOLDER [--keep-names]".into()),
    };
    Bindgen::new()
        .input_path(input)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        // Lets JavaScript replace an instance that has trapped.
        .reset_state_function(true)
        .remove_name_section(!keep_names)
        .remove_producers_section(true)
        .generate(output)?;
    Ok(())
}
