// Facts from Unicode CLDR 48, pinned here because each host's Intl has data of its own.

const words = (list: string): string[] => list.trim().split(/\s+/);
const pairs = (list: string): Map<string, string> =>
  new Map(words(list).map((pair) => pair.split(':') as [string, string]));

/** Languages that software is translated into, under the script that each is usually written in. */
const languagesByScript = {
  Arab: 'apc ar ars ary arz bal ckb fa ks lrc mzn prs ps sd sdh ug ur',
  Armn: 'hy',
  Avst: 'ae',
  Beng: 'as bn mni',
  Cakm: 'ccp',
  Cans: 'cr csw iu oj',
  Cher: 'chr',
  Cyrl: `
    ab av ba be bg bua ce crh cu cv kk kv ky mhr mk mn os ru rue ry sah sr tg tt tyv uk`,
  Deva: 'bgc bh bho brx doi hi kok mai mr ne raj sa xnr',
  Ethi: 'am ti tig',
  Geor: 'ka',
  Grek: 'el grc',
  Gujr: 'gu',
  Guru: 'pa',
  Hans: 'cmn hak nan wuu zh',
  Hant: 'lzh yue',
  // Unlike CLDR, we take Ladino as today's software writes it: in Latin letters.
  Hebr: 'he yi',
  Hmnp: 'hnj',
  Jpan: 'ja',
  Khmr: 'km',
  Knda: 'kn',
  Kore: 'ko',
  Laoo: 'lo',
  Latn: `
    aa ace af agq ak an ang asa ast ay az bas bem ber bez bi blo bm br bs ca cak ceb cgg ch
    cnr co cs cy da dav de dje dsb dua dyo ebu ee en eo es et eu ewo ff fi fil fj fo fr frp
    fur fy ga gaa gd gl gn gsw guw guz gv ha haw hil ho hr hsb ht hu hz ia id ie ig ik ilo
    io is it jbo jgo jmc jv kab kaj kam kcg kde kea kg kgp khq ki kj kkj kl kln kmr kr ksb
    ksf ksh ku kw kxv la lad lag lb lfn lg li lij lkt lld lmo ln lt lu luo luy lv mas mer mfe mg
    mgh mgo mh mi ms mt mua na nah naq nb nd nds ng nl nmg nn nnh no nr nso nus nv ny nyn oc
    om pap pcm pi pl pms prg pt qu quz rm rn ro rof rw rwk saq sbp sc scn sco se seh ses sg
    sgs sh sk sl sm sma smi smj smn sms sn so son sq ss ssy st su sv sw szl tai teo tet tk
    tl tlh tn to tok tpi tr ts tw twq ty tzm uz ve vec vi vmw vo vun wa wae wo xh xog yav yo
    yrl za zu zza`,
  Mlym: 'ml',
  Mymr: 'my shn',
  Nkoo: 'nqo',
  Olck: 'sat',
  Orya: 'or',
  Osge: 'osa',
  Sinh: 'si',
  Syrc: 'syr',
  Taml: 'ta',
  Telu: 'te',
  Tfng: 'shi zgh',
  Thaa: 'dv',
  Thai: 'th',
  Tibt: 'bo dz',
  Vaii: 'vai',
  Yiii: 'ii',
};

export const usualScripts = new Map(
  Object.entries(languagesByScript).flatMap(([script, languages]) =>
    words(languages).map((language) => [language, script] as const),
  ),
);

/** Regions that write a language in another script than its usual one. */
export const regionalScripts = pairs(`
  az-IQ:Arab az-IR:Arab az-RU:Cyrl ha-CM:Arab ha-SD:Arab hak-TW:Hant kk-AF:Arab kk-CN:Arab
  kk-IR:Arab kk-MN:Arab ku-AM:Cyrl ku-AZ:Cyrl ku-GE:Cyrl ku-IQ:Arab ku-IR:Arab ku-LB:Arab
  ku-TM:Cyrl ky-CN:Arab ky-TR:Latn mn-CN:Mong ms-CC:Arab nan-MO:Hant nan-TW:Hant
  pa-PK:Arab pi-IN:Deva pi-LK:Sinh pi-MM:Mymr pi-TH:Thai sd-IN:Deva sr-ME:Latn sr-RO:Latn
  sr-TR:Latn tg-PK:Arab ug-KZ:Cyrl ug-MN:Cyrl uz-AF:Arab uz-CN:Cyrl yue-CN:Hans zh-AU:Hant
  zh-BN:Hant zh-GB:Hant zh-GF:Hant zh-HK:Hant zh-ID:Hant zh-MO:Hant zh-PA:Hant zh-PF:Hant
  zh-PH:Hant zh-SR:Hant zh-TH:Hant zh-TW:Hant zh-US:Hant zh-VN:Hant`);

export const scripts = new Set(
  words(`
  Adlm Afak Aghb Ahom Arab Aran Armi Armn Avst Bali Bamu Bass Batk Beng Berf Bhks Blis
  Bopo Brah Brai Bugi Buhd Cakm Cans Cari Cham Cher Chrs Cirt Copt Cpmn Cprt Cyrl Cyrs
  Deva Diak Dogr Dsrt Dupl Egyd Egyh Egyp Elba Elym Ethi Gara Geok Geor Glag Gong Gonm
  Goth Gran Grek Gujr Gukh Guru Hanb Hang Hani Hano Hans Hant Hatr Hebr Hira Hluw Hmng
  Hmnp Hrkt Hung Inds Ital Jamo Java Jpan Jurc Kali Kana Kawi Khar Khmr Khoj Kits Knda
  Kore Kpel Krai Kthi Lana Laoo Latf Latg Latn Lepc Limb Lina Linb Lisu Loma Lyci Lydi
  Mahj Maka Mand Mani Marc Maya Medf Mend Merc Mero Mlym Modi Mong Moon Mroo Mtei Mult
  Mymr Nagm Nand Narb Nbat Newa Nkgb Nkoo Nshu Ogam Olck Onao Orkh Orya Osge Osma Ougr
  Palm Pauc Perm Phag Phli Phlp Phlv Phnx Plrd Prti Rjng Rohg Roro Runr Samr Sara Sarb
  Saur Sgnw Shaw Shrd Sidd Sidt Sind Sinh Sogd Sogo Sora Soyo Sund Sunu Sylo Syrc Syre
  Syrj Syrn Tagb Takr Tale Talu Taml Tang Tavt Tayo Telu Teng Tfng Tglg Thaa Thai Tibt
  Tirh Tnsa Todr Tols Toto Tutg Ugar Vaii Visp Vith Wara Wcho Wole Xpeo Xsux Yezi Yiii`),
);

export const rightToLeftScripts = new Set(
  words('Adlm Arab Aran Hebr Mand Mend Nkoo Rohg Samr Syrc Syre Syrj Syrn Thaa Yezi'),
);

export const regions = new Set(
  words(`
  AC AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN
  BO BQ BR BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CP CQ CR CU CV CW CX CY
  CZ DE DG DJ DK DM DO DZ EA EC EE EG EH ER ES ET EU EZ FI FJ FK FM FO FR GA GB GD GE GF
  GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU IC ID IE IL IM IN IO IQ IR
  IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA
  MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL
  NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA QO RE RO RS RU RW SA SB
  SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TA TC TD TF TG TH TJ TK TL TM
  TN TO TR TT TV TW TZ UA UG UM UN US UY UZ VA VC VE VG VI VN VU WF WS XA XB XK YE YT ZA
  ZM ZW`),
);

/** Withdrawn codes, which Java and Android still write. */
export const legacyLanguages = pairs('in:id iw:he ji:yi jw:jv mo:ro');

/** ISO 639-2 codes of the languages that BCP 47 spells with two letters. */
export const threeLetterLanguages = pairs(`
  aar:aa abk:ab adp:dz afr:af aka:ak alb:sq amh:am ara:ar arg:an arm:hy asm:as ava:av
  ave:ae aym:ay aze:az bak:ba bam:bm baq:eu bel:be ben:bn bis:bi bod:bo bos:bs bre:br
  bul:bg bur:my cat:ca ces:cs cha:ch che:ce chi:zh chu:cu chv:cv cls:sa cor:kw cos:co
  cre:cr cym:cy cze:cs dan:da deu:de div:dv dut:nl dzo:dz ell:el eng:en epo:eo est:et
  eus:eu ewe:ee fao:fo fas:fa fij:fj fin:fi fra:fr fre:fr fry:fy ful:ff geo:ka ger:de
  gla:gd gle:ga glg:gl glv:gv gre:el grn:gn guj:gu hat:ht hau:ha heb:he her:hz hin:hi
  hmo:ho hrv:hr hun:hu hye:hy ibo:ig ice:is ido:io iii:ii iku:iu ile:ie ina:ia ind:id
  ipk:ik isl:is ita:it jav:jv jaw:jv jpn:ja kal:kl kan:kn kas:ks kat:ka kau:kr kaz:kk
  khm:km kik:ki kin:rw kir:ky kom:kv kon:kg kor:ko kua:kj kur:ku lao:lo lat:la lav:lv
  lim:li lin:ln lit:lt ltz:lb lub:lu lug:lg mac:mk mah:mh mal:ml mao:mi mar:mr may:ms
  mkd:mk mlg:mg mlt:mt mol:ro mon:mn mri:mi msa:ms mya:my nau:na nav:nv nbl:nr nde:nd
  ndo:ng nep:ne nld:nl nno:nn nob:nb nor:no nya:ny oci:oc oji:oj ori:or orm:om oss:os
  pan:pa per:fa pli:pi pol:pl por:pt prp:gu pus:ps que:qu roh:rm ron:ro rum:ro run:rn
  rus:ru sag:sg san:sa scc:sr scr:hr sin:si slk:sk slo:sk slv:sl sme:se smo:sm sna:sn
  snd:sd som:so sot:st spa:es sqi:sq srd:sc srp:sr ssw:ss sun:su swa:sw swe:sv tah:ty
  tam:ta tat:tt tel:te tgk:tg tha:th tib:bo tir:ti ton:to tsn:tn tso:ts tuk:tk tur:tr
  twi:ak uig:ug ukr:uk urd:ur uzb:uz ven:ve vie:vi vol:vo wel:cy wln:wa wol:wo xho:xh
  yid:yi yor:yo zha:za zho:zh zul:zu`);

/** Languages that stay locales of their own, but that Intl gives another one's plural rules. */
export const pluralRuleLenders = pairs(`
  als:sq arb:ar azj:az cmn:zh cnr:sr drh:mn ekk:et fat:ak fuc:ff gaz:om ike:iu khk:mn
  kmr:ku lvs:lv npi:ne ory:or pbu:ps pes:fa plt:mg prs:fa swh:sw uzn:uz ydd:yi
  zsm:ms`);
