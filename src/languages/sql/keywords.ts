import { once } from "../shared/lazy.js";

// Each list is in lower case, and matches in any case of ASCII letters.
const words = (list: string): readonly string[] => list.trim().split(/\s+/);

/** The words of standard SQL that are in common use. */
export const standardKeywords = once(() =>
  words(`
  all allocate alter and any array as asc authorization begin between bigint binary blob boolean both by call cascade
  case cast char character check clob close collate column commit constraint create cross cube current current_date
  current_time current_timestamp current_user cursor date day deallocate dec decimal declare default delete desc
  describe distinct double drop each else end escape except exec execute exists external extract false fetch filter
  first float for foreign from full function grant group grouping having hour identity in inner inout insert int
  integer intersect interval into is join key last lateral leading left like local match merge minute month national
  natural nchar next no not null nulls numeric of offset on only open or order out outer over overlaps partition
  precision prepare primary procedure range real recursive references release restrict return returns revoke right
  rollback rollup row rows savepoint schema second select session_user set similar smallint some system_user table
  tablesample then time timestamp to trailing transaction trigger true truncate union unique unknown unnest update
  user using values varbinary varchar varying view when where window with within without year
`),
);

export const sqliteKeywords = once(() =>
  words(`
  abort action add after all alter always analyze and as asc attach autoincrement before begin between by cascade case
  cast check collate column commit conflict constraint create cross current current_date current_time
  current_timestamp database default deferrable deferred delete desc detach distinct do drop each else end escape
  except exclude exclusive exists explain fail filter first following for foreign from full generated glob group
  groups having if ignore immediate in index indexed initially inner insert instead intersect into is isnull join key
  last left like limit match materialized natural no not nothing notnull null nulls of offset on or order others outer
  over partition plan pragma preceding primary query raise range recursive references regexp reindex release rename
  replace restrict returning right rollback row rows savepoint select set table temp temporary then ties to
  transaction trigger unbounded union unique update using vacuum values view virtual when where window with without
`),
);

export const postgresKeywords = once(() =>
  words(`
  abort absolute access action add admin after aggregate all also alter always analyse analyze and any array as asc
  asensitive assertion assignment asymmetric at atomic attach attribute authorization backward before begin between
  bigint binary bit boolean both breadth by cache call called cascade cascaded case cast catalog chain char character
  characteristics check checkpoint class close cluster coalesce collate collation column columns comment comments
  commit committed compression concurrently configuration conflict connection constraint constraints content continue
  conversion copy cost create cross csv cube current current_catalog current_date current_role current_schema
  current_time current_timestamp current_user cursor cycle data database day deallocate dec decimal declare default
  defaults deferrable deferred definer delete delimiter delimiters depends depth desc detach dictionary disable
  discard distinct do document domain double drop each else enable encoding encrypted end enum escape event except
  exclude excluding exclusive execute exists explain expression extension external extract false family fetch filter
  finalize first float following for force foreign forward freeze from full function functions generated global grant
  granted greatest group grouping groups handler having header hold hour identity if ilike immediate immutable
  implicit import in include including increment index indexes inherit inherits initially inline inner inout input
  insensitive insert instead int integer intersect interval into invoker is isnull isolation join key label language
  large last lateral leading leakproof least left level like limit listen load local localtime localtimestamp location
  lock locked logged mapping match matched materialized maxvalue merge method minute minvalue mode month move name
  names national natural nchar new next nfc nfd nfkc nfkd no none normalize normalized not nothing notify notnull
  nowait null nullif nulls numeric object of off offset oids old on only operator option options or order ordinality
  others out outer over overlaps overlay overriding owned owner parallel parameter parser partial partition passing
  password placing plans policy position preceding precision prepare prepared preserve primary prior privileges
  procedural procedure procedures program publication quote range read real reassign recheck recursive ref references
  referencing refresh reindex relative release rename repeatable replace replica reset restart restrict return
  returning returns revoke right role rollback rollup routine routines row rows rule savepoint schema schemas scroll
  search second security select sequence sequences serializable server session session_user set setof sets share show
  similar simple skip smallint snapshot some sql stable standalone start statement statistics stdin stdout storage
  stored strict strip subscription substring support symmetric sysid system table tables tablesample tablespace temp
  template temporary text then ties time timestamp to trailing transaction transform treat trigger trim true truncate
  trusted type types uescape unbounded uncommitted unencrypted union unique unknown unlisten unlogged until update
  user using vacuum valid validate validator value values varchar variadic varying verbose version view views volatile
  when where whitespace window with within without work wrapper write xml xmlattributes xmlconcat xmlelement xmlexists
  xmlforest xmlnamespaces xmlparse xmlpi xmlroot xmlserialize xmltable year yes zone
`),
);

/** MariaDB's list, unreserved words included. */
export const mysqlKeywords = once(() =>
  words(`
  accessible account action add admin after against aggregate algorithm all alter always analyze and any as asc ascii
  asensitive at atomic authors auto auto_increment autoextend_size avg avg_row_length backup before begin between
  bigint binary binlog bit blob block body bool boolean both btree by byte cache call cascade cascaded case
  catalog_name chain change changed channel char character charset check checkpoint checksum cipher class_origin
  client clob close coalesce code collate collation column column_add column_check column_create column_delete
  column_get column_name columns comment commit committed compact completion compressed concurrent condition
  connection consistent constraint constraint_catalog constraint_name constraint_schema contains context continue
  contributors convert cpu create cross cube current current_date current_pos current_role current_time
  current_timestamp current_user cursor cursor_name cycle data database databases datafile date datetime day day_hour
  day_microsecond day_minute day_second deallocate dec decimal declare default definer delay_key_write delayed delete
  delete_domain_id des_key_file desc describe deterministic diagnostics directory disable discard disk distinct
  distinctrow div do do_domain_ids double drop dual dumpfile duplicate dynamic each else elseif elsif empty enable
  enclosed end ends engine engines enum error errors escape escaped event events every examined except exception
  exchange exclude execute exists exit expansion expire explain export extended extent_size false fast faults
  federated fetch fields file first fixed float float4 float8 flush following follows for force foreign format found
  from full fulltext function general generated get get_format global goto grant grants group handler hard hash having
  help high_priority history host hosts hour hour_microsecond hour_minute hour_second id identified if ignore
  ignore_domain_ids ignore_server_ids ignored immediate import in increment index indexes infile initial_size inner
  inout insensitive insert insert_method install int int1 int2 int3 int4 int8 integer intersect interval into
  invisible invoker io io_thread ipc is isolation isopen issuer iterate join json json_table key key_block_size keys
  kill language last last_value lastval leading leave leaves left less level like limit linear lines list load local
  localtime localtimestamp lock locked locks logfile logs long longblob longtext loop low_priority master
  master_connect_retry master_delay master_demote_to_replica master_demote_to_slave master_gtid_pos
  master_heartbeat_period master_host master_log_file master_log_pos master_password master_port master_server_id
  master_ssl master_ssl_ca master_ssl_capath master_ssl_cert master_ssl_cipher master_ssl_crl master_ssl_crlpath
  master_ssl_key master_ssl_verify_server_cert master_use_gtid master_user match max_connections_per_hour
  max_queries_per_hour max_rows max_size max_statement_time max_updates_per_hour max_user_connections maxvalue medium
  mediumblob mediumint mediumtext memory merge message_text microsecond middleint migrate min_rows minus minute
  minute_microsecond minute_second minvalue mod mode modifies modify monitor month mutex mysql mysql_errno name names
  national natural nchar nested never next nextval no no_wait no_write_to_binlog nocache nocycle nodegroup nomaxvalue
  nominvalue none not notfound nowait null number numeric nvarchar of offset old_password on one online only open
  optimize option optionally options or order ordinality others out outer outfile over overlaps owner pack_keys
  package page page_checksum parse_vcol_expr parser partial partition partitioning partitions password path period
  persistent phase plugin plugins port portion precedes preceding precision prepare preserve prev previous primary
  privileges procedure process processlist profile profiles proxy purge quarter query quick raise range raw read
  read_only read_write reads real rebuild recover recursive redo_buffer_size redofile redundant ref_system_id
  references regexp relay relay_log_file relay_log_pos relay_thread relaylog release reload remove rename reorganize
  repair repeat repeatable replace replay replica replica_pos replicas replication require reset resignal restart
  restore restrict resume return returned_sqlstate returning returns reuse reverse revoke right rlike role rollback
  rollup routine row row_count row_format row_number rowcount rownum rows rowtype rtree savepoint schedule schema
  schema_name schemas second second_microsecond security select sensitive separator sequence serial serializable
  server session set setval share show shutdown signal signed simple skip slave slave_pos slaves slow smallint
  snapshot socket soft some soname sounds source spatial specific sql sql_big_result sql_buffer_result sql_cache
  sql_calc_found_rows sql_no_cache sql_small_result sql_thread sql_tsi_day sql_tsi_hour sql_tsi_minute sql_tsi_month
  sql_tsi_quarter sql_tsi_second sql_tsi_week sql_tsi_year sqlexception sqlstate sqlwarning ssl stage start starting
  starts statement stats_auto_recalc stats_persistent stats_sample_pages status stop storage stored straight_join
  string subclass_origin subject subpartition subpartitions super suspend swaps switches sysdate system system_time
  table table_checksum table_name tables tablespace temporary temptable terminated text than then threads ties time
  timestamp timestampadd timestampdiff tinyblob tinyint tinytext to trailing transaction transactional trigger
  triggers true truncate type unbounded uncommitted undefined undo undo_buffer_size undofile unicode uninstall union
  unique unknown unlock unsigned until update upgrade usage use use_frm user user_resources using utc_date utc_time
  utc_timestamp value values varbinary varchar varchar2 varcharacter variables varying versioning via view virtual
  visible wait warnings week weight_string when where while window with within without work wrapper write x509 xa xml
  xor year year_month zerofill
`),
);

/** Keywords only where `(` touches them. */
export const mysqlFunctions = once(() =>
  words(`
  adddate bit_and bit_or bit_xor cast count cume_dist curdate curtime date_add date_sub dense_rank extract first_value
  group_concat json_arrayagg json_objectagg lag lead max median mid min now nth_value ntile percent_rank
  percentile_cont percentile_disc position rank session_user std stddev stddev_pop stddev_samp subdate substr
  substring sum system_user trim trim_oracle var_pop var_samp variance
`),
);

/** The reserved words. */
export const tsqlKeywords = once(() =>
  words(`
  add all alter and any as asc authorization backup begin between break browse bulk by cascade case check checkpoint
  close clustered coalesce collate column commit compute constraint contains containstable continue convert create
  cross current current_date current_time current_timestamp current_user cursor database dbcc deallocate declare
  default delete deny desc disk distinct distributed double drop dump else end errlvl escape except exec execute
  exists exit external fetch file fillfactor for foreign freetext freetexttable from full function goto grant group
  having holdlock identity identity_insert identitycol if in index inner insert intersect into is join key kill left
  like lineno load merge national nocheck nonclustered not null nullif of off offsets on open opendatasource openquery
  openrowset openxml option or order outer over percent pivot plan precision primary print proc procedure public
  raiserror read readtext reconfigure references replication restore restrict return revert revoke right rollback
  rowcount rowguidcol rule save schema securityaudit select semantickeyphrasetable semanticsimilaritydetailstable
  semanticsimilaritytable session_user set setuser shutdown some statistics system_user table tablesample textsize
  then to top tran transaction trigger truncate try_convert tsequal union unique unpivot update updatetext use user
  values varying view waitfor when where while with writetext
`),
);

/** Common in scripts, though not among the words of the standard, SQLite or T-SQL. */
export const everydayKeywords = once(() =>
  words(`
  auto_increment charset datetime elseif elsif engine enum extension ilike language lock loop nvarchar owner
  sequence serial show text tinyint unlock unsigned
`),
);
