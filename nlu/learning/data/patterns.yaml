# The Hearst patterns by which texts show the class of a word, which stands for X.
# `nouns` gives a class the general patterns ("città come X", "X e altre città", "X è una città").
version: 1
classes:
  place:
    nouns: [la città/le città, il comune/i comuni, la località/le località, il paesino/i paesini]
    patterns:
      - "{città,comune,stazione,provincia,sindaco,centro,aeroporto,porto,periferia,duomo} di X"
      - "{treno,treni,autobus} {per,da} X"
      - "{vivo,vive,vivono,viviamo,vivere,vissuto,abito,abita,abitano,abitiamo,abitare} {a,ad} X"
      - "{nato,nata,nati,cresciuto,cresciuta,trasferito,trasferita} {a,ad} X"
      - "{vado,va,andiamo,andare,andato,andata,andati,stato,stata,arrivato,arrivata,arrivare} {a,ad} X"
      - "X è la capitale"
  country:
    nouns: [il paese/i paesi, la nazione/le nazioni, lo stato/gli stati]
    patterns:
      - "{capitale,governo,presidente,popolazione,ambasciata,confini,bandiera} {del,della,dell',dello,degli} X"
      - "{vivo,vive,vivono,viviamo,vivere,vissuto,abito,abita,abitano,abitiamo,abitare} in X"
      - "{nato,nata,nati,cresciuto,cresciuta,trasferito,trasferita,emigrato,emigrati} in X"
      - "{vado,va,andiamo,andare,andato,andata,andati,stato,stata,viaggio} in X"
      - "{vengo,viene,vengono,veniamo} {dal,dalla,dall',dagli} X"
      - "X confina"
  first_name:
    patterns:
      - "nomi come X"
      - "{mi,si,ti} {chiamo,chiama,chiami,chiamava} X"
      - "X e altri nomi"
      - "X è un nome"
      - "{di nome,mio nome è,suo nome è} X"
      - "{fratello,sorella,figlio,figlia,zio,zia,nonno,nonna,amico,amica,cugino,cugina,caro,cara} X"
      - "{ciao,ciao a} X"
      - "{detto,chiesto,disse,chiese,dire,chiedere,parlare,parlato,telefonato} {a,ad,con} X"
      - "X {ha detto,disse,ha chiesto,mi ha,vuole,pensa,sa,ama}"
  surname:
    patterns:
      - "{signor,signora,signorina,signori} X"
      - "cognomi come X"
      - "X e altri cognomi"
      - "X è un cognome"
      - "{di cognome,cognome è} X"
      - "{sig,dottor,dottoressa,dott,professor,professoressa,prof,avvocato,ingegner,famiglia} X"
