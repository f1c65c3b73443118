package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;

/** What is measured and priced. The shipped prices, in yuan, are placeholders and not for estimates. */
public enum PayItem {
    CUSHION("砂砾垫层", "gravel cushion", "m³", 130),
    GEOGRID("土工格栅", "geogrid", "m²", 14),
    BAND_DRAIN("塑料排水板", "band drains", "m", 4.5),
    MIXING_PILE_500("水泥搅拌桩 Φ500", "mixing piles, 500 mm", "m", 50),
    MIXING_PILE_600("水泥搅拌桩 Φ600", "mixing piles, 600 mm", "m", 70),
    PIPE_PILE_300("预应力管桩 Φ300", "pipe piles, 300 mm", "m", 120),
    PIPE_PILE_400("预应力管桩 Φ400", "pipe piles, 400 mm", "m", 170),
    PIPE_PILE_500("预应力管桩 Φ500", "pipe piles, 500 mm", "m", 230),
    CAP_CONCRETE("桩帽 C30 混凝土", "cap concrete, C30", "m³", 650),
    CAP_STEEL("桩帽钢筋", "cap steel", "kg", 5.5),
    SQUARE_PILE_300("预制方桩 300", "precast square piles, 300 mm", "m", 150),
    SQUARE_PILE_400("预制方桩 400", "precast square piles, 400 mm", "m", 240),
    BORED_PILE_400("素混凝土桩 Φ400", "plain concrete piles, 400 mm", "m", 190),
    BORED_PILE_500("素混凝土桩 Φ500", "plain concrete piles, 500 mm", "m", 270),
    THIN_WALL_PILE_1000("现浇薄壁筒桩 Φ1000", "cast thin-wall piles, 1000 mm", "m", 480),
    DRY_MIXING_PILE_500("粉喷桩 Φ500", "dry mixing piles, 500 mm", "m", 46),
    JET_PILE_600("高压旋喷桩 Φ600", "jet-grouted piles, 600 mm", "m", 200),
    JET_PILE_800("高压旋喷桩 Φ800", "jet-grouted piles, 800 mm", "m", 320),
    MEMBRANE("密封膜及滤管", "vacuum membrane and pipes", "m²", 28),
    VACUUM_PUMPING("抽真空", "vacuum pumping", "m²·月", 9),
    EXCAVATION("挖除土方", "excavation", "m³", 25),
    REPLACEMENT_GRAVEL("置换碎石", "replacement gravel", "m³", 120),
    STABILISED_SOIL("掺灰土", "lime- or cement-stabilised soil", "m³", 90),
    DISPLACEMENT_ROCK("抛石", "displacement rock", "m³", 110),
    FOAMED_CONCRETE("泡沫混凝土（扣除所代替的填土）", "foamed concrete, less the fill that it replaces", "m³", 300),
    EPS_BLOCK("EPS 块体（扣除所代替的填土）", "EPS blocks, less the fill that they replace", "m³", 380),
    SLAB_CONCRETE("钢筋混凝土板", "reinforced concrete slabs", "m³", 900),
    TAMPING("强夯（面积×单击夯击能）", "tamping, by area and energy of a blow", "m²·MN·m", 14),
    DEWATERING("真空井点降水", "vacuum dewatering", "m²", 35),
    VIBRATION_TRENCH("减振沟", "vibration trench", "m", 120),
    SOLIDIFICATION("就地固化搅拌", "in-situ mixing", "m³", 28),
    CEMENT("固化用水泥", "cement binder", "t", 450),
    OTHER_BINDER("其他固化剂", "other binder", "t", 220),
    ENCASED_GRAVEL("约束散体桩填充料及成桩", "granular infill, placed", "m³", 260),
    ENCASED_SOIL("约束固化土桩填充料及成桩", "solidified infill, placed", "m³", 280),
    SLEEVE("土工合成材料筒袋", "geosynthetic sleeves", "m²", 16),
    GEOMEMBRANE("复合土工膜", "composite geomembrane", "m²", 22),
    PLAIN_SOIL("素土垫层", "compacted plain soil", "m³", 22),
    PLAIN_SOIL_PILE("素土挤密桩", "plain-soil compaction piles", "m³", 150),
    LIME_SOIL_PILE("石灰土挤密桩", "lime-soil compaction piles", "m³", 240),
    CEMENT_SOIL_PILE("水泥土挤密桩", "cement-soil compaction piles", "m³", 270),
    CEMENT_GRAVEL_PILE("干拌水泥碎石挤密桩", "dry cement-gravel compaction piles", "m³", 520),
    PRELOAD_FILL("预压土方", "preload fill", "m³", 35),
    UNLOADING("卸载土方", "preload removal", "m³", 15),
    SETTLEMENT_FILL("沉降土方", "make-up fill", "m³", 45),
    METHOD_CHANGE("更换处理方法", "change of method", "处", 20_000),
    SH_SAND_CUSHION("砂（砂石）垫层", "sand cushion", "m³", 150),
    SH_SLAG_CUSHION("干渣垫层", "slag cushion", "m³", 160),
    SH_FLY_ASH_CUSHION("粉煤灰垫层", "fly-ash cushion", "m³", 110),
    SH_LIME_CUSHION("灰土垫层", "lime-soil cushion", "m³", 130),
    SH_SAND_WELL("袋装砂井", "bagged sand wells", "m", 6),
    SH_VACUUM_PUMP("抽真空设备", "vacuum pump sets", "套·月", 9000),
    SH_PIER_STONE("强夯置换墩", "tamped stone piers", "m³", 190),
    SH_STONE_COLUMN("振冲碎石桩填料及成桩", "vibro stone columns, by stone placed", "m³", 210),
    SH_SAND_COLUMN("沉管碎（砂）石桩填料及成桩", "driven sand or stone columns, by fill placed", "m³", 190),
    SH_VIBRO_POINT("无填料振冲", "vibro-compaction points", "m", 35),
    SH_GROUT_HOLE("注浆孔", "grout holes", "m", 45),
    SH_GROUT("水泥浆液", "cement grout", "m³", 650),
    SH_JET_PILE("旋喷桩桩体", "jet-grouted soil", "m³", 680),
    SH_WET_MIXING("湿法搅拌成桩（不含水泥）", "wet mixing, without cement", "m³", 120),
    SH_DRY_MIXING("干法搅拌成桩（不含水泥）", "dry mixing, without cement", "m³", 110),
    SH_ROOT_PILE("树根桩", "root piles", "m³", 2600),
    SH_JACKED_PILE("锚杆静压桩", "anchor-jacked piles", "m³", 3000),
    SH_PILE_HEAD("桩头连接（开孔、锚杆及封桩）", "pile heads: opening, anchors and sealing", "个", 900),
    SH_FOOTING_JACKET("基础加宽钢筋混凝土", "reinforced concrete to widen a footing", "m³", 1800);

    private final String zh;
    private final String en;
    private final String unit;
    private final double placeholderPrice;

    PayItem(String zh, String en, String unit, double placeholderPrice) {
        this.zh = zh;
        this.en = en;
        this.unit = unit;
        this.placeholderPrice = placeholderPrice;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public String unit() {
        return unit;
    }

    public double placeholderPrice() {
        return placeholderPrice;
    }
}
