export const HEADER =
  "code,manufacturer,series,nominal_diameter_mm,lead_mm,root_diameter_mm,dynamic_rating_n,static_rating_n,D,L,A,W,Q";

/** Three nuts as OBR and Bressane print them, the first rated at 1,100 and 2,200 kgf. */
export const LINES = [
  "RFSW2010-2.5P,OBR,RFSW,20,10,16,10787.315,21574.63,52,61,82,67,M6x1",
  "BF.32.05,Bressane,BF,32,5,28.5,21200,51600,48,48,73,60,",
  "BS.25.05,Bressane,BS,25,5,21.2,19000,48000,40,34,,,",
];
export const CLEAN = [HEADER, ...LINES, ""].join("\n");
