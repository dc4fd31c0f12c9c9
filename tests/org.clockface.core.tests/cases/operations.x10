mod; DD.MM.YYYY; HH:MM:SS; free
tbl; REC_ORT
atr; ONR_TYP_NR; ORT_NR; ORT_NAME; ORT_REF_ORT; ORT_POS_LAENGE; ORT_POS_BREITE
rec; 1; 1; "A"; 10; 121300000; 503000000
rec; 1; 2; "B"; 20; 121400000; 503000000
rec; 1; 3; "B"; 20; 121400000; 503001000
rec; 1; 4; "C"; 30; 121400000; 503100000
rec; 2; 1; "Depot"; 1; 121200000; 503000000
end; 5
tbl; REC_LID
atr; LI_NR; STR_LI_VAR; LI_RI_NR
rec; 7; "1"; 1
rec; 7; "out"; 1
rec; 8; "1"; 2
end; 3
tbl; LID_VERLAUF
atr; LI_LFD_NR; LI_NR; STR_LI_VAR; ONR_TYP_NR; ORT_NR
rec; 1; 7; "1"; 1; 1
rec; 2; 7; "1"; 1; 2
rec; 1; 7; "out"; 2; 1
rec; 2; 7; "out"; 1; 1
rec; 1; 8; "1"; 1; 3
rec; 2; 8; "1"; 1; 4
end; 6
tbl; SEL_FZT_FELD
atr; FGR_NR; ONR_TYP_NR; ORT_NR; SEL_ZIEL_TYP; SEL_ZIEL; SEL_FZT
rec; 5; 1; 1; 1; 2; 180
rec; 5; 1; 3; 1; 4; 240
end; 2
tbl; REC_UEB
atr; ONR_TYP_NR; ORT_NR; UEB_ZIEL_TYP; UEB_ZIEL; UEB_LAENGE
rec; 2; 1; 1; 1; 1200
end; 1
tbl; UEB_FZT
atr; FGR_NR; ONR_TYP_NR; ORT_NR; UEB_ZIEL_TYP; UEB_ZIEL; UEB_FAHRZEIT
rec; 5; 2; 1; 1; 1; 300
end; 1
tbl; FIRMENKALENDER
atr; BETRIEBSTAG; TAGESART_NR
rec; 20260105; 1
end; 1
tbl; REC_FRT
atr; FRT_FID; FRT_START; LI_NR; TAGESART_NR; FAHRTART_NR; FGR_NR; STR_LI_VAR; UM_UID
rec; 1; 28200; 7; 1; 2; 5; "out"; 71
rec; 2; 28800; 7; 1; 1; 5; "1"; 71
rec; 3; 29400; 7; 1; 1; 5; "1"; NULL
rec; 4; 30000; 7; 1; 1; 5; "1"; NULL
rec; 5; 28800; 8; 1; 1; 5; "1"; NULL
rec; 6; 29400; 8; 1; 1; 5; "1"; NULL
rec; 7; 30000; 8; 1; 1; 5; "1"; NULL
end; 7
tbl; EINZELANSCHLUSS
atr; EINAN_NR; ANSCHLUSS_NAME; ZUB_LI_NR; ZUB_LI_RI_NR; ZUB_ORT_REF_ORT; ABB_LI_NR; ABB_LI_RI_NR; ABB_ORT_REF_ORT
rec; 12; "At B"; 7; 1; 20; 8; 2; 20
rec; 13; "From the railway"; 900; 1; 20; 8; 2; 20
end; 2
tbl; REC_UMS
atr; EINAN_NR; TAGESART_NR; UMS_BEGINN; UMS_ENDE; UMS_MIN; UMS_MAX
rec; 12; 1; 21600; 72000; 120; 180
rec; 12; 1; 72000; 90000; 60; 600
end; 2
eof; 10
