package org.unseen.internal;

/** The sources that the built-in estimators cite. */
public final class Citations {
    public static final String CHAO_1984 = "Chao 1984, Scandinavian Journal of Statistics 11:265-270";
    public static final String CHAO_1987 = "Chao 1987, Biometrics 43:783-791";
    public static final String CHAO_LEE = "Chao & Lee 1992, Journal of the American Statistical Association 87:210-217";
    public static final String LEE_CHAO = "Lee & Chao 1994, Biometrics 50:88-97";
    public static final String CHAO_BUNGE = "Chao & Bunge 2002, Biometrics 58:531-539";
    public static final String IMPROVED_CHAO = "Chiu, Wang, Walther & Chao 2014, Biometrics 70:671-682";
    public static final String HILL_CURVES = "Chao et al. 2014, Ecological Monographs 84:45-67";
    public static final String CHAO_JOST_2012 = "Chao & Jost 2012, Ecology 93:2533-2547";
    public static final String HOLM = "Holm 1979, Scandinavian Journal of Statistics 6:65-70";
    public static final String WELCH = "Welch 1947, Biometrika 34:28-35";
    public static final String JACKKNIFE = "Burnham & Overton 1979, Ecology 60:927-936";
    public static final String SMITH_VAN_BELLE = "Smith & van Belle 1984, Biometrics 40:119-129";
    public static final String DARROCH_RATCLIFF = "Darroch & Ratcliff 1980, Biometrics 36:149-153";
    public static final String MAO_LINDSAY =
            "Mao & Lindsay 2001, Pennsylvania State University, Technical Report 01-06-15";
    public static final String MAO_2007 = "Mao 2007, Statistica Sinica 17:1591-1600";
    public static final String MAO_COLWELL_CHANG = "Mao, Colwell & Chang 2005, Biometrics 61:433-441";
    public static final String CHAO_SHEN_HWANG =
            "Chao, Shen & Hwang 2006, Australian & New Zealand Journal of Statistics 48:117-128";
    public static final String CHAO_HWANG_CHEN_KUO = "Chao, Hwang, Chen & Kuo 2000, Statistica Sinica 10:227-246";
    public static final String PAN_CHAO_FOISSNER =
            "Pan, Chao & Foissner 2009, Journal of Agricultural, Biological, and Environmental Statistics 14:452-468";

    public static final String SHANNON = "Shannon 1948, Bell System Technical Journal 27:379-423";
    public static final String FISHER = "Fisher, Corbet & Williams 1943, Journal of Animal Ecology 12:42-58";
    public static final String CHAO_JOST_2015 = "Chao & Jost 2015, Methods in Ecology and Evolution 6:873-882";
    public static final String CHAO_RICOTTA = "Chao & Ricotta 2019, Ecology 100:e02852";
    public static final String CHAO_2020 = "Chao et al. 2020, Ecological Research 35:292-314";
    public static final String JACCARD =
            "Jaccard 1901, Bulletin de la Société Vaudoise des Sciences Naturelles 37:547-579";
    public static final String SORENSEN = "Sørensen 1948, Biologiske Skrifter 5:1-34";
    public static final String BRAY_CURTIS = "Bray & Curtis 1957, Ecological Monographs 27:325-349";
    public static final String HORN = "Horn 1966, American Naturalist 100:419-424";
    public static final String MORISITA =
            "Morisita 1959, Memoirs of the Faculty of Science, Kyushu University, Series E 3:65-80";
    public static final String CHAO_CHAZDON = "Chao, Chazdon, Colwell & Shen 2005, Ecology Letters 8:148-159";
    public static final String SIMPSON = "Simpson 1949, Nature 163:688";
    public static final String CHAO_WANG_JOST = "Chao, Wang & Jost 2013, Methods in Ecology and Evolution 4:1091-1100";
    public static final String RIVEST_BAILLARGEON = "Rivest & Baillargeon 2007, Biometrics 63:999-1006";
    public static final String ENGEN = "Engen 1974, Biometrika 61:263-270";
    public static final String BULMER = "Bulmer 1974, Biometrics 30:101-110";
    public static final String WANG_LINDSAY =
            "Wang & Lindsay 2005, Journal of the American Statistical Association 100:942-959";
    public static final String DALEY_SMITH = "Daley & Smith 2013, Nature Methods 10:325-327";
    public static final String ORLITSKY_SURESH_WU =
            "Orlitsky, Suresh & Wu 2016, Proceedings of the National Academy of Sciences 113:13283-13288";
    public static final String PROFILE = "Unseen's manual, docs/limits.md";

    private Citations() {}
}
