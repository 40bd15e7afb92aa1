//! amsfonts, amssymb and latexsym: more symbols and alphabets.

use crate::latex::kernel::loading::{is_loaded, require};
use crate::latex::math::boxes::{formula_box, mu_kern};
use crate::latex::math::fonts::{AMS_B, FRAKTUR, LargeSymbols, alphabet};
use crate::latex::math::symbols::{define_delimiters, define_symbols, entries};
use crate::tex::math::noad::{Class, Level};
use crate::tex::math::{append_accent, append_atom, append_char, math_commands};
use crate::tex::token::{Token, braced};
use crate::tex::{Engine, Role};

const BASIC: &str = "\
    0803 square 0806 lozenge 085C angle 0966 mho 097E hbar 380A rightleftharpoons 3820 rightsquigarrow 3840 sqsubset \
    sqsupset vartriangleright vartriangleleft trianglerighteq trianglelefteq";
/// What amsfonts leaves alone if latexsym came first.
const LIKE_LATEXSYM: &str = "0803 Box 0806 Diamond 2842 rhd lhd unrhd unlhd 3820 leadsto";
const CORNERS: &str = "4870870 ulcorner 5871871 urcorner 4878878 llcorner 5879879 lrcorner";
/// These work in text too.
const SIGNS: &str = "0855 yen 0858 checkmark 0872 circledR 087A maltese";

const ALL: &str = "\
    0803 square blacksquare 0806 lozenge blacklozenge 0838 backprime 0846 bigstar 0848 blacktriangledown 084E \
    blacktriangle triangledown 085D measuredangle sphericalangle 0873 circledS 087B complement 091E diagup diagdown \
    093F varnothing nexists 0960 Finv Game 0967 eth 0969 beth gimel daleth 097A digamma varkappa Bbbk hslash 2800 \
    boxdot boxplus boxtimes 2805 centerdot 280C boxminus 2859 veebar barwedge doublebarwedge 2864 Cup/doublecup \
    Cap/doublecap curlywedge curlyvee leftthreetimes rightthreetimes 2875 dotplus 287C intercal circledcirc \
    circledast circleddash 293E divideontimes 296C lessdot gtrdot ltimes rtimes 2972 smallsetminus 3808 \
    circlearrowright circlearrowleft 380B leftrightharpoons 380D Vdash Vvdash vDash twoheadrightarrow \
    twoheadleftarrow leftleftarrows rightrightarrows upuparrows downdownarrows upharpoonright/restriction \
    downharpoonright upharpoonleft downharpoonleft rightarrowtail leftarrowtail leftrightarrows rightleftarrows Lsh \
    Rsh rightsquigarrow leftrightsquigarrow looparrowleft looparrowright circeq succsim gtrsim gtrapprox multimap \
    therefore because doteqdot/Doteq triangleq precsim lesssim lessapprox eqslantless eqslantgtr curlyeqprec \
    curlyeqsucc preccurlyeq leqq leqslant lessgtr 383A risingdotseq fallingdotseq succcurlyeq geqq geqslant gtrless \
    3842 vartriangleright vartriangleleft trianglerighteq trianglelefteq 3847 between 3849 blacktriangleright \
    blacktriangleleft 384D vartriangle 3850 eqcirc lesseqgtr gtreqless lesseqqgtr gtreqqless 3856 Rrightarrow \
    Lleftarrow 385F varpropto smallsmile smallfrown Subset Supset 386A subseteqq supseteqq bumpeq Bumpeq lll/llless \
    ggg/gggtr 3874 pitchfork 3876 backsim backsimeq 3900 lvertneqq gvertneqq nleq ngeq nless ngtr nprec nsucc lneqq \
    gneqq nleqslant ngeqslant lneq gneq npreceq nsucceq precnsim succnsim lnsim gnsim nleqq ngeqq precneqq succneqq \
    precnapprox succnapprox lnapprox gnapprox nsim ncong 3920 varsubsetneq varsupsetneq nsubseteqq nsupseteqq \
    subsetneqq supsetneqq varsubsetneqq varsupsetneqq subsetneq supsetneq nsubseteq nsupseteq nparallel nmid \
    nshortmid nshortparallel nvdash nVdash nvDash nVDash ntrianglerighteq ntrianglelefteq ntriangleleft \
    ntriangleright nleftarrow nrightarrow nLeftarrow nRightarrow nLeftrightarrow nleftrightarrow 3968 eqsim 3970 \
    shortmid shortparallel 3973 thicksim thickapprox approxeq succapprox precapprox curvearrowleft curvearrowright \
    397F backepsilon";

const LATEX: &str = "0B30 mho 0B32 Box Diamond 2B01 lhd unlhd rhd unrhd 3B31 Join 3B3B leadsto sqsubset sqsupset";

pub fn load_fonts(engine: &mut Engine, _: &[Token]) {
    *engine.state() = LargeSymbols::Scalable;
    alphabet(engine, "mathbb", AMS_B);
    alphabet(engine, "mathfrak", FRAKTUR);
    define_symbols(engine, BASIC);
    define_delimiters(engine, CORNERS);
    for (name, code) in entries(SIGNS) {
        engine.closure(name, Role::Plain, move |e| e.push_tex(&format!(r"\nfss@text{{$\m@th\mathchar{code} $}}")));
    }
    math_commands(
        engine,
        &[
            ("widehat", |e| wide_accent(e, 0x362, 0x95B)),
            ("widetilde", |e| wide_accent(e, 0x365, 0x95D)),
            ("dashrightarrow", |e| dashed_arrow(e, [0x839, 0x839, 0x84B])),
            ("dashleftarrow", |e| dashed_arrow(e, [0x84C, 0x839, 0x839])),
        ],
    );
    for (name, original) in
        [("dasharrow", "dashrightarrow"), ("Bbb", "mathbb"), ("frak", "mathfrak"), ("bold", "mathbf")]
    {
        engine.alias(name, original);
    }
    if !is_loaded(engine, "latexsym") {
        define_symbols(engine, LIKE_LATEXSYM);
        math_commands(engine, &[("Join", |e| append_atom(e, Class::Rel, &join))]);
    }
}

pub fn load(engine: &mut Engine, _: &[Token]) {
    require(engine, "amsfonts", &[]);
    define_symbols(engine, ALL);
}

pub fn load_latexsym(engine: &mut Engine, _: &[Token]) {
    define_symbols(engine, LATEX);
}

/// `wider` is for more than two ems.
fn wide_accent(engine: &mut Engine, usual: i32, wider: i32) {
    let content = engine.argument();
    let is_long = formula_box(engine, Some(Level::Text), &|e| e.run(&content)).width > engine.em() * 2;
    engine.push_tokens(&braced(&content));
    append_accent(engine, if is_long { wider } else { usual });
}

fn dashed_arrow(engine: &mut Engine, codes: [i32; 3]) {
    append_atom(engine, Class::Rel, &|e| codes.into_iter().for_each(|code| append_char(e, code)));
}

fn join(engine: &mut Engine) {
    append_char(engine, 0x96F);
    mu_kern(engine, -138);
    append_char(engine, 0x96E);
}
