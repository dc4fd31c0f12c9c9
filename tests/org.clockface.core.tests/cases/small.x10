mod; DD.MM.YYYY; HH:MM:SS; free
tbl; MENGE_BEREICH
atr; BEREICH_NR; BEREICH_TEXT
rec; 0; "Straßenbahn"
end; 1
tbl; REC_ORT
atr; ONR_TYP_NR; ORT_NR; ORT_NAME; ORT_REF_ORT; ORT_POS_LAENGE; ORT_POS_BREITE
rec; 1; 1; "A; ""Nord""  "; 10; 121317494; 0503000000
rec; 5; 1; "Bend"; NULL; ;
rec; 1; 2; "B"; 20; 121400000; 503000000
rec; 1; 3; "C"; 30; 121500000; 503000000
end; 4
tbl; REC_LID
atr; LI_NR; STR_LI_VAR; BEREICH_NR
rec; 7; "01 "; 0
end; 1
tbl; LID_VERLAUF
atr; LI_LFD_NR; LI_NR; STR_LI_VAR; ONR_TYP_NR; ORT_NR
rec; 4; 7; "01"; 1; 3
rec; 1; 7; "01"; 1; 1
rec; 2; 7; "01"; 5; 1
rec; 3; 7; "01"; 1; 2
end; 4
tbl; SEL_FZT_FELD
atr; BEREICH_NR; FGR_NR; ONR_TYP_NR; ORT_NR; SEL_ZIEL_TYP; SEL_ZIEL; SEL_FZT
rec; 0; 1; 1; 1; 5; 1; 40
rec; 0; 1; 5; 1; 1; 2; 50
rec; 0; 1; 1; 2; 1; 3; 120
end; 3
tbl; ORT_HZTF
atr; FGR_NR; ONR_TYP_NR; ORT_NR; HP_HZT
rec; 1; 1; 1; 99
rec; 1; 1; 2; 30
end; 2
tbl; FIRMENKALENDER
atr; BETRIEBSTAG; TAGESART_NR
rec; 20260105; 1
end; 1
tbl; REC_FRT
atr; FRT_FID; FRT_START; LI_NR; TAGESART_NR; FGR_NR; STR_LI_VAR
rec; 9999999999; 28800; 7; 1; 1; "01"
end; 1
eof; 8
