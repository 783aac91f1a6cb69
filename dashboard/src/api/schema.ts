// Generated from openapi.json in each build, outside src so that building changes no source.
export type * from '../../target/api-types'
