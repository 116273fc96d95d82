BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE booking_events (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	kind VARCHAR(32) NOT NULL, 
	code VARCHAR(6) NOT NULL, 
	payload TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	attempts INTEGER DEFAULT '0' NOT NULL, 
	next_attempt_at DATETIME, 
	delivered_at DATETIME, 
	last_error TEXT
);
INSERT INTO "booking_events" VALUES(1,'booking.created','316730','{"code": "316730", "status": "confirmed", "name": "Maria Rossi", "check_in": "2027-04-12", "check_out": "2027-04-15", "nights": 3, "room_type": "double", "rooms": 1, "adults": 2, "children": 0, "breakfast": true, "total": 210.3, "total_cents": 21030, "revision": 0}','2027-03-10 08:00:00.000000',0,NULL,NULL,NULL);
CREATE TABLE bookings (
	id INTEGER NOT NULL, 
	code VARCHAR(6) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	name TEXT NOT NULL, 
	folded_name TEXT NOT NULL, 
	check_in DATE NOT NULL, 
	check_out DATE NOT NULL, 
	room_type VARCHAR(16) NOT NULL, 
	rooms INTEGER NOT NULL, 
	adults INTEGER NOT NULL, 
	children INTEGER NOT NULL, 
	breakfast BOOLEAN NOT NULL, 
	total_cents BIGINT NOT NULL, 
	revision INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	wrong_names INTEGER DEFAULT '0' NOT NULL, 
	wrong_names_on DATE, 
	CONSTRAINT pk_bookings PRIMARY KEY (id), 
	CONSTRAINT uq_bookings_code UNIQUE (code)
);
INSERT INTO "bookings" VALUES(1,'316730','confirmed','Maria Rossi','maria rossi','2027-04-12','2027-04-15','double',1,2,0,1,21030,0,'2027-03-10 08:00:00.000000','2027-03-10 08:00:00.000000',0,NULL);
CREATE TABLE calls (
	id VARCHAR(128) NOT NULL, 
	channel VARCHAR(32) NOT NULL, 
	calendar VARCHAR(40) NOT NULL, 
	started_at DOUBLE NOT NULL, 
	updated_at DOUBLE NOT NULL, 
	done BOOLEAN NOT NULL, 
	outcome VARCHAR(32), 
	state JSON NOT NULL, 
	latest JSON NOT NULL, 
	CONSTRAINT pk_calls PRIMARY KEY (id)
);
INSERT INTO "calls" VALUES('booked','rest','2027-03-10T09:00:00+01:00',1.79783701197263288493e+09,1.7978370122993731499e+09,0,'booked','{"version": 1, "task": "hotel", "language": "it", "phase": "answered", "work": {"goal": null, "slots": {"check_in": "2027-04-12", "nights": 3, "check_out": "2027-04-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Maria Rossi", "booking_code": "316730"}, "doubts": {}, "alternatives": {}, "denied": {}, "misses": {}, "around": null, "declined": [], "reopened": [], "objected": false, "hotel": {"fixed": "nights", "opened": "316730", "revision": null, "code_so_far": "", "mismatch": false, "early": null, "workable": {}}, "trip": {"journeys": [], "selected": null, "ambiguous": {}, "choice": null, "asks": null, "any_time": false, "returning": false, "answered": false}}, "parked": null, "question": {"phase": "answered", "name": "anything_else", "values": {"again": false}, "slot": null, "proposal": {}, "options": []}, "read_back": null, "echoed": [], "last_lines": [{"key": "booked", "values": {"code": ["3", "1", "6", "7", "3", "0"]}}, {"key": "anything_else", "values": {"again": false}}], "news": [{"key": "booked", "values": {"code": ["3", "1", "6", "7", "3", "0"]}}], "told": [], "turns": 3, "idle_turns": 0, "failures": 0, "wrong_identities": 0, "outcome": "booked"}','{"session_id": "booked", "number": 3, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": null, "heard": {"text": "s\u00ec", "confidence": 0.989, "frame": {"intent": "affirm", "slots": {}}}, "slots": {"check_in": "2027-04-12", "nights": 3, "check_out": "2027-04-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Maria Rossi", "booking_code": "316730"}, "reply": {"act": "booked", "text": "La prenotazione \u00e8 confermata. Il suo codice \u00e8 tre, uno, sei, sette, tre, zero. Posso fare altro per lei?", "audio_url": "/v1/audio/lnISICCcoViuneyL2TTsaZP-PAIa-poI"}, "result": {"booking": {"code": "316730", "status": "confirmed", "name": "Maria Rossi", "check_in": "2027-04-12", "check_out": "2027-04-15", "nights": 3, "room_type": "double", "rooms": 1, "adults": 2, "children": 0, "breakfast": true, "total": 210.3, "total_cents": 21030}}, "transfer": false, "keypad_digits": 1}');
INSERT INTO "calls" VALUES('at-the-read-back','rest','2027-03-10T09:00:00+01:00',1.79783701232478547093e+09,1.79783701241083025928e+09,0,NULL,'{"version": 1, "task": "hotel", "language": "it", "phase": "confirming", "work": {"goal": "book", "slots": {"check_in": "2027-05-12", "nights": 3, "check_out": "2027-05-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Paolo Bianchi"}, "doubts": {}, "alternatives": {"check_in": [], "nights": [], "adults": [], "room_type": [], "breakfast": [], "name": []}, "denied": {}, "misses": {}, "around": null, "declined": [], "reopened": [], "objected": false, "hotel": {"fixed": "nights", "opened": null, "revision": null, "code_so_far": "", "mismatch": false, "early": null, "workable": {"check_in": "2027-05-12", "nights": 3, "check_out": "2027-05-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Paolo Bianchi"}}, "trip": {"journeys": [], "selected": null, "ambiguous": {}, "choice": null, "asks": null, "any_time": false, "returning": false, "answered": false}}, "parked": null, "question": {"phase": "confirming", "name": "confirm_booking", "values": {"check_in": {"weekday": 3, "day": 12, "month": 5, "year": null, "near": null}, "check_out": {"weekday": 6, "day": 15, "month": 5, "year": null, "near": null}, "room_type": "double", "adults": 2, "children": 0, "rooms": 1, "breakfast": true, "nights": 3, "one_month": true, "name": "Paolo Bianchi", "total": {"units": 210, "cents": 30, "currency": "EUR"}, "revision": null, "another": false}, "slot": null, "proposal": {}, "options": []}, "read_back": {"phase": "confirming", "name": "confirm_booking", "values": {"check_in": {"weekday": 3, "day": 12, "month": 5, "year": null, "near": null}, "check_out": {"weekday": 6, "day": 15, "month": 5, "year": null, "near": null}, "room_type": "double", "adults": 2, "children": 0, "rooms": 1, "breakfast": true, "nights": 3, "one_month": true, "name": "Paolo Bianchi", "total": {"units": 210, "cents": 30, "currency": "EUR"}, "revision": null, "another": false}, "slot": null, "proposal": {}, "options": []}, "echoed": [], "last_lines": [{"key": "confirm_booking", "values": {"check_in": {"weekday": 3, "day": 12, "month": 5, "year": null, "near": null}, "check_out": {"weekday": 6, "day": 15, "month": 5, "year": null, "near": null}, "room_type": "double", "adults": 2, "children": 0, "rooms": 1, "breakfast": true, "nights": 3, "one_month": true, "name": "Paolo Bianchi", "total": {"units": 210, "cents": 30, "currency": "EUR"}, "revision": null, "another": false}}], "news": [], "told": [], "turns": 2, "idle_turns": 0, "failures": 0, "wrong_identities": 0, "outcome": null}','{"session_id": "at-the-read-back", "number": 2, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": "confirmation", "heard": {"text": "a nome Paolo Bianchi", "confidence": 0.993, "frame": {"intent": "inform", "slots": {"name": "Paolo Bianchi"}}}, "slots": {"check_in": "2027-05-12", "nights": 3, "check_out": "2027-05-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Paolo Bianchi"}, "reply": {"act": "confirm_booking", "text": "Riepilogo: una matrimoniale per due persone, da mercoled\u00ec dodici a sabato quindici maggio, tre notti, con colazione, a nome Paolo Bianchi. In tutto duecentodieci euro e trenta centesimi. Confermo la prenotazione?", "audio_url": "/v1/audio/nF-TfK-rhj7fpfIDxIYKGpKkvsUR5pNE"}, "result": null, "transfer": false, "keypad_digits": 1}');
CREATE TABLE documents (
	revision INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name VARCHAR(32) NOT NULL, 
	published_at DOUBLE NOT NULL, 
	content BLOB NOT NULL
);
INSERT INTO "documents" VALUES(1,'hotel',1.79783701106217336652e+09,X'76657273696F6E3A20310A6E616D653A204C6F63616E64612064656C20506F6E74650A70686F6E653A20303136352030313233340A726F6F6D733A0A2020646F75626C653A207B636F756E743A20312C20736C656570733A20322C2070726963653A2037302E31307D0A2020747269706C653A207B636F756E743A20312C20736C656570733A20332C2070726963653A2039357D0A736561736F6E733A0A20202D207B66726F6D3A2030382D30312C20746F3A2030382D33312C207072696365733A207B646F75626C653A203130302E32307D2C206D696E5F6E69676874733A20337D0A20202D207B66726F6D3A20323032372D31312D30312C20746F3A20323032372D31312D33302C20636C6F7365643A20747275657D0A627265616B666173743A207B6164756C743A20307D0A616E73776572733A0A2020706574733A204E6F6E2061636365747469616D6F20616E696D616C690A');
INSERT INTO "documents" VALUES(2,'grammar',1.7978370110800454616e+09,X'7B22636C61737365732F706C6163652E747874223A2022426F72676F7665636368696F5C6E227D');
INSERT INTO "documents" VALUES(3,'learned',1.79783701188580250741e+09,X'7B2276657273696F6E223A312C2273796E6F6E796D73223A5B5B22616C636F7661222C227375697465225D2C5B22616C636F7665222C227375697465225D5D2C22636C6173736573223A7B7D2C226672657368223A5B5D7D');
CREATE TABLE learned_calls (
	call_id VARCHAR(128) NOT NULL, 
	up_to DOUBLE NOT NULL, 
	caller TEXT NOT NULL, 
	CONSTRAINT pk_learned_calls PRIMARY KEY (call_id), 
	CONSTRAINT fk_learned_calls_call_id FOREIGN KEY(call_id) REFERENCES calls (id) ON DELETE CASCADE
);
CREATE TABLE learned_clues (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	call_id VARCHAR(128) NOT NULL, 
	sound TEXT NOT NULL, 
	phrase TEXT NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	means TEXT NOT NULL, 
	sense TEXT NOT NULL, 
	confirmed BOOLEAN, 
	mutual BOOLEAN NOT NULL, 
	weighed BOOLEAN NOT NULL, 
	CONSTRAINT fk_learned_clues_call_id FOREIGN KEY(call_id) REFERENCES calls (id) ON DELETE CASCADE
);
CREATE TABLE learned_entries (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	"key" TEXT NOT NULL, 
	sound TEXT NOT NULL, 
	phrase TEXT NOT NULL, 
	means TEXT NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	source VARCHAR(16) NOT NULL, 
	fresh BOOLEAN NOT NULL, 
	forms JSON NOT NULL, 
	evidence JSON NOT NULL, 
	changed_at DOUBLE NOT NULL, 
	CONSTRAINT uq_learned_entries_key UNIQUE ("key")
);
INSERT INTO "learned_entries" VALUES(1,'alcova','alkova','alcova','suite','live','owner',0,'["alcove"]','{"calls": 0, "confirmed": 0, "denied": 0, "thesaurus": false, "patterns": {}, "doubt": null, "broke": []}',1797837011.88438);
CREATE TABLE room_blocks (
	id INTEGER NOT NULL, 
	room_type VARCHAR(16) NOT NULL, 
	first_night DATE NOT NULL, 
	end_date DATE NOT NULL, 
	rooms INTEGER NOT NULL, 
	source TEXT NOT NULL, 
	note TEXT NOT NULL, 
	CONSTRAINT pk_room_blocks PRIMARY KEY (id)
);
INSERT INTO "room_blocks" VALUES(1,'double','2027-06-01','2027-06-03',1,'manual','');
CREATE TABLE turns (
	call_id VARCHAR(128) NOT NULL, 
	number INTEGER NOT NULL, 
	at DOUBLE NOT NULL, 
	idempotency_key VARCHAR(255), 
	audio_url VARCHAR(128) NOT NULL, 
	turn JSON NOT NULL, 
	said JSON, 
	understanding JSON, 
	reply_ms DOUBLE, 
	audio BLOB, 
	CONSTRAINT pk_turns PRIMARY KEY (call_id, number), 
	CONSTRAINT fk_turns_call_id FOREIGN KEY(call_id) REFERENCES calls (id) ON DELETE CASCADE, 
	CONSTRAINT uq_turns_audio_url UNIQUE (audio_url), 
	CONSTRAINT uq_turns_call_id_idempotency_key UNIQUE (call_id, idempotency_key)
);
INSERT INTO "turns" VALUES('booked',0,1.79783701197366595266e+09,NULL,'/v1/audio/GfNkV7sZYao1kHPDYtUT0i96F2R8d13V','{"session_id": "booked", "number": 0, "done": false, "task": null, "language": "it", "may_switch": true, "expects": null, "heard": null, "slots": {}, "reply": {"act": "greet", "text": "Buongiorno, sono l''assistente automatico per l''albergo e per gli orari dei treni. Come posso aiutarla?", "audio_url": "/v1/audio/GfNkV7sZYao1kHPDYtUT0i96F2R8d13V"}, "result": null, "transfer": false, "keypad_digits": 1}','null','null',NULL,NULL);
INSERT INTO "turns" VALUES('booked',1,1.79783701220063161846e+09,'una doppia per due persone dal dodici aprile per tre notti con colazione','/v1/audio/NxNt7vfYelc_gbNipdrcF9Fg2Lo9RiqZ','{"session_id": "booked", "number": 1, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": "name", "heard": {"text": "una doppia per due persone dal dodici aprile per tre notti con colazione", "confidence": 0.993, "frame": {"intent": "book_room", "slots": {"room_type": "double", "adults": 2, "check_in": "2027-04-12", "nights": 3, "breakfast": true}}}, "slots": {"check_in": "2027-04-12", "nights": 3, "check_out": "2027-04-15", "adults": 2, "room_type": "double", "breakfast": true}, "reply": {"act": "ask_name", "text": "Bene, arrivo luned\u00ec dodici aprile. A che nome prenoto?", "audio_url": "/v1/audio/NxNt7vfYelc_gbNipdrcF9Fg2Lo9RiqZ"}, "result": null, "transfer": false, "keypad_digits": null}','{"say": "una doppia per due persone dal dodici aprile per tre notti con colazione"}','{"text": "una doppia per due persone dal dodici aprile per tre notti con colazione", "confidence": 0.993, "frame": {"intent": "book_room", "slots": {"room_type": "double", "adults": 2, "check_in": "2027-04-12", "nights": 3, "breakfast": true}}, "details": {"room_type": {"confidence": 0.994, "words": "una doppia", "alternatives": [], "open_part": null, "weekday": null, "relative": false}, "adults": {"confidence": 0.994, "words": "per due persone", "alternatives": [], "open_part": null, "weekday": null, "relative": false}, "check_in": {"confidence": 0.994, "words": "dal dodici aprile", "alternatives": [], "open_part": "year", "weekday": null, "relative": false}, "nights": {"confidence": 0.994, "words": "per tre notti", "alternatives": [], "open_part": null, "weekday": null, "relative": false}, "breakfast": {"confidence": 0.994, "words": "con colazione", "alternatives": [], "open_part": null, "weekday": null, "relative": false}}, "problems": [], "negated": {}, "mentions": [], "unknown": [], "hedged": false, "unfinished": false, "language": "it"}',87.2,NULL);
INSERT INTO "turns" VALUES('booked',2,1.79783701224731755257e+09,'a nome Maria Rossi','/v1/audio/g8lce1Z7XBzAu9sJJp-CmBLM6mkyXwRN','{"session_id": "booked", "number": 2, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": "confirmation", "heard": {"text": "a nome Maria Rossi", "confidence": 0.993, "frame": {"intent": "inform", "slots": {"name": "Maria Rossi"}}}, "slots": {"check_in": "2027-04-12", "nights": 3, "check_out": "2027-04-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Maria Rossi"}, "reply": {"act": "confirm_booking", "text": "Riepilogo: una matrimoniale per due persone, da luned\u00ec dodici a gioved\u00ec quindici aprile, tre notti, con colazione, a nome Maria Rossi. In tutto duecentodieci euro e trenta centesimi. Confermo la prenotazione?", "audio_url": "/v1/audio/g8lce1Z7XBzAu9sJJp-CmBLM6mkyXwRN"}, "result": null, "transfer": false, "keypad_digits": 1}','{"say": "a nome Maria Rossi"}','{"text": "a nome Maria Rossi", "confidence": 0.993, "frame": {"intent": "inform", "slots": {"name": "Maria Rossi"}}, "details": {"name": {"confidence": 0.994, "words": "a nome maria rossi", "alternatives": [], "open_part": null, "weekday": null, "relative": false}}, "problems": [], "negated": {}, "mentions": [], "unknown": [], "hedged": false, "unfinished": false, "language": "it"}',30.9,NULL);
INSERT INTO "turns" VALUES('booked',3,1.79783701231414437286e+09,'sì','/v1/audio/lnISICCcoViuneyL2TTsaZP-PAIa-poI','{"session_id": "booked", "number": 3, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": null, "heard": {"text": "s\u00ec", "confidence": 0.989, "frame": {"intent": "affirm", "slots": {}}}, "slots": {"check_in": "2027-04-12", "nights": 3, "check_out": "2027-04-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Maria Rossi", "booking_code": "316730"}, "reply": {"act": "booked", "text": "La prenotazione \u00e8 confermata. Il suo codice \u00e8 tre, uno, sei, sette, tre, zero. Posso fare altro per lei?", "audio_url": "/v1/audio/lnISICCcoViuneyL2TTsaZP-PAIa-poI"}, "result": {"booking": {"code": "316730", "status": "confirmed", "name": "Maria Rossi", "check_in": "2027-04-12", "check_out": "2027-04-15", "nights": 3, "room_type": "double", "rooms": 1, "adults": 2, "children": 0, "breakfast": true, "total": 210.3, "total_cents": 21030}}, "transfer": false, "keypad_digits": 1}','{"say": "s\u00ec"}','{"text": "s\u00ec", "confidence": 0.989, "frame": {"intent": "affirm", "slots": {}}, "details": {}, "problems": [], "negated": {}, "mentions": [], "unknown": [], "hedged": false, "unfinished": false, "language": "it"}',21.6,NULL);
INSERT INTO "turns" VALUES('at-the-read-back',0,1.79783701232510018347e+09,NULL,'/v1/audio/u-yLWjK-5iV1MEU6k1EJLEJQeG89W5Sn','{"session_id": "at-the-read-back", "number": 0, "done": false, "task": null, "language": "it", "may_switch": true, "expects": null, "heard": null, "slots": {}, "reply": {"act": "greet", "text": "Buongiorno, sono l''assistente automatico per l''albergo e per gli orari dei treni. Come posso aiutarla?", "audio_url": "/v1/audio/u-yLWjK-5iV1MEU6k1EJLEJQeG89W5Sn"}, "result": null, "transfer": false, "keypad_digits": 1}','null','null',NULL,NULL);
INSERT INTO "turns" VALUES('at-the-read-back',1,1.79783701237030291552e+09,'una doppia per due persone dal dodici maggio per tre notti con colazione','/v1/audio/KeSGgpoNA_mT18s_yxSyduzmxsVXspvZ','{"session_id": "at-the-read-back", "number": 1, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": "name", "heard": {"text": "una doppia per due persone dal dodici maggio per tre notti con colazione", "confidence": 0.993, "frame": {"intent": "book_room", "slots": {"room_type": "double", "adults": 2, "check_in": "2027-05-12", "nights": 3, "breakfast": true}}}, "slots": {"check_in": "2027-05-12", "nights": 3, "check_out": "2027-05-15", "adults": 2, "room_type": "double", "breakfast": true}, "reply": {"act": "ask_name", "text": "Bene, arrivo mercoled\u00ec dodici maggio. A che nome prenoto?", "audio_url": "/v1/audio/KeSGgpoNA_mT18s_yxSyduzmxsVXspvZ"}, "result": null, "transfer": false, "keypad_digits": null}','{"say": "una doppia per due persone dal dodici maggio per tre notti con colazione"}','{"text": "una doppia per due persone dal dodici maggio per tre notti con colazione", "confidence": 0.993, "frame": {"intent": "book_room", "slots": {"room_type": "double", "adults": 2, "check_in": "2027-05-12", "nights": 3, "breakfast": true}}, "details": {"room_type": {"confidence": 0.994, "words": "una doppia", "alternatives": [], "open_part": null, "weekday": null, "relative": false}, "adults": {"confidence": 0.994, "words": "per due persone", "alternatives": [], "open_part": null, "weekday": null, "relative": false}, "check_in": {"confidence": 0.994, "words": "dal dodici maggio", "alternatives": [], "open_part": "year", "weekday": null, "relative": false}, "nights": {"confidence": 0.994, "words": "per tre notti", "alternatives": [], "open_part": null, "weekday": null, "relative": false}, "breakfast": {"confidence": 0.994, "words": "con colazione", "alternatives": [], "open_part": null, "weekday": null, "relative": false}}, "problems": [], "negated": {}, "mentions": [], "unknown": [], "hedged": false, "unfinished": false, "language": "it"}',27.9,NULL);
INSERT INTO "turns" VALUES('at-the-read-back',2,1.79783701241113519665e+09,'a nome Paolo Bianchi','/v1/audio/nF-TfK-rhj7fpfIDxIYKGpKkvsUR5pNE','{"session_id": "at-the-read-back", "number": 2, "done": false, "task": "hotel", "language": "it", "may_switch": true, "expects": "confirmation", "heard": {"text": "a nome Paolo Bianchi", "confidence": 0.993, "frame": {"intent": "inform", "slots": {"name": "Paolo Bianchi"}}}, "slots": {"check_in": "2027-05-12", "nights": 3, "check_out": "2027-05-15", "adults": 2, "room_type": "double", "breakfast": true, "name": "Paolo Bianchi"}, "reply": {"act": "confirm_booking", "text": "Riepilogo: una matrimoniale per due persone, da mercoled\u00ec dodici a sabato quindici maggio, tre notti, con colazione, a nome Paolo Bianchi. In tutto duecentodieci euro e trenta centesimi. Confermo la prenotazione?", "audio_url": "/v1/audio/nF-TfK-rhj7fpfIDxIYKGpKkvsUR5pNE"}, "result": null, "transfer": false, "keypad_digits": 1}','{"say": "a nome Paolo Bianchi"}','{"text": "a nome Paolo Bianchi", "confidence": 0.993, "frame": {"intent": "inform", "slots": {"name": "Paolo Bianchi"}}, "details": {"name": {"confidence": 0.994, "words": "a nome paolo bianchi", "alternatives": [], "open_part": null, "weekday": null, "relative": false}}, "problems": [], "negated": {}, "mentions": [], "unknown": [], "hedged": false, "unfinished": false, "language": "it"}',16.7,NULL);
CREATE INDEX ix_booking_events_code ON booking_events (code);
CREATE INDEX ix_booking_events_delivered_at ON booking_events (delivered_at);
CREATE INDEX ix_bookings_check_out ON bookings (check_out);
CREATE INDEX ix_calls_updated_at ON calls (updated_at);
CREATE INDEX ix_documents_name ON documents (name);
CREATE INDEX ix_learned_entries_sound ON learned_entries (sound);
CREATE INDEX ix_room_blocks_end_date ON room_blocks (end_date);
CREATE INDEX ix_learned_clues_call_id ON learned_clues (call_id);
CREATE INDEX ix_learned_clues_sound ON learned_clues (sound);
CREATE INDEX ix_learned_clues_weighed ON learned_clues (weighed);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('documents',3);
INSERT INTO "sqlite_sequence" VALUES('learned_entries',1);
INSERT INTO "sqlite_sequence" VALUES('booking_events',1);
COMMIT;
