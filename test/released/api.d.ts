// Written by `npm run api -- --release`.
import type { Readable, Writable } from 'node:stream';
import { styleText } from 'node:util';
import type * as Library from 'better-result' with { 'resolution-mode': 'import' };
declare function createEngine_0<Config = AnyConfig_185>(options?: EngineOptions_9<Config>): Engine_6<Config>;
declare function defineConfig_1<Config = AnyConfig_185>(config: NoInfer<PresetFunction_22<AnyConfig_185, Config>>): PresetFunction_22<AnyConfig_185, Config>;
declare function defineConfig_1<Config = AnyConfig_185>(config: NoInfer<UserConfig_32<Config>>): UserConfig_32<Config>;
declare function defineConfig_1<Config = AnyConfig_185>(config: NoInfer<Layers_186<Config>>): Layers_186<Config>;
declare function definePreset_2<Options = AnyConfig_185, Config = AnyConfig_185>(preset: (options: Options, context: PresetContext_21) => MaybePromise_187<NoInfer<Layers_186<Config>> | (AnyConfig_185 extends Config ? AnyFunction_188 : never)>, optionsSchema?: Schema_27<Options>): PresetFunction_22<Options, Config>;
declare function definePreset_2<Config = AnyConfig_185>(preset: NoInfer<Layers_186<Config>>): Layers_186<Config>;
declare function presets_3<Props extends object = AnyConfig_185>(props?: Props, options?: EngineOptions_9<unknown> & ResolveOptions_25): Pipe_19<Props>;
declare function toolFolders_4(name: string, options?: FolderOptions_189): ToolFolders_31;
declare interface BlockOptions_5 {
    when(block: AnyConfig_185, context: Surroundings_30 & {
        name: string | number;
        dirname: string;
    }): boolean;
    omit?: readonly string[];
    presetsFirst?: boolean;
}
declare interface Engine_6<Config = AnyConfig_185> {
    readonly hooks: EngineHooks_7;
    resolve(input: EngineInput_8, options?: ResolveOptions_25): Promise<Result_26<Config>>;
    resolveSync(input: EngineInput_8, options?: ResolveOptions_25): Result_26<Config>;
}
declare interface EngineHooks_7 {
    resolve: Hook_190<[
        ResolveContext_23
    ], Resolution_191 | undefined>;
    options: Hook_190<[
        AnyConfig_185,
        OptionsContext_192
    ]>;
    preprocess: Hook_190<[
        LifecycleContext_15<AnyConfig_185>
    ]>;
    validate: Hook_190<[
        LifecycleContext_15<AnyConfig_185>
    ]>;
    process: Hook_190<[
        LifecycleContext_15 & {
            key: string;
        }
    ]>;
    postProcess: Hook_190<[
        LifecycleContext_15<AnyConfig_185>
    ]>;
}
declare type EngineInput_8 = string | ((options: AnyConfig_185, context: PresetContext_21) => unknown) | object;
declare interface EngineOptions_9<Config = AnyConfig_185> {
    name?: string;
    presets?: PresetNamingOptions_193 | false;
    plugins?: NamingOptions_194 | false;
    merger?: Merger_18;
    keys?: Readonly<Record<string, KeyOptions_195>>;
    schema?: Schema_27<Config>;
    jsonSchema?: JsonSchema_13;
    layerSchema?: Schema_27<unknown>;
    call?(fn: (...args: unknown[]) => unknown, options: AnyConfig_185, context: PresetContext_21): unknown;
    props?: object;
    api?: unknown;
    paths?: readonly string[];
    secrets?: readonly string[];
    allowCode?: boolean;
    formats?: Readonly<Record<string, Format_196>>;
    skipImports?: readonly string[];
    blocks?: Readonly<Record<string, BlockOptions_5>>;
    plain?: boolean;
    limits?: Partial<Limits_16>;
    use?: readonly EnginePlugin_10[];
}
declare interface EnginePlugin_10 {
    name: string;
    apply(engine: Engine_6<unknown>): void;
}
declare interface Explanation_11 {
    path: Key_197[];
    value: unknown;
    steps: Step_29[];
}
declare interface GraphNode_12 {
    id: number;
    source: string;
    file?: string;
    status: 'applied' | 'repeated' | 'off';
    repeats?: number;
    by?: string;
    options?: Plain_198;
    children: GraphNode_12[];
}
declare type JsonSchema_13 = (Readonly<Record<string, unknown>> | object) & {
    readonly '~standard'?: never;
};
declare interface ResultLayer_14 {
    source: string;
    file: string | undefined;
    via: string[];
    value: unknown;
}
declare interface LifecycleContext_15<Value = unknown> extends Surroundings_30 {
    value: Value;
    readonly current: Value | undefined;
    readonly config: Readonly<AnyConfig_185>;
    readonly layer: AnyConfig_185;
    key: string | undefined;
    dirname: string;
    file: string | undefined;
    api: unknown;
}
declare interface Limits_16 {
    fileBytes: number;
    valueDepth: number;
    presetDepth: number;
    layers: number;
    objects: number;
    yamlAliases: number;
}
declare type ListEntry_17 = string | Skipped_199 | readonly [
    id: string | AnyFunction_188,
    options?: object | Skipped_199,
    instanceName?: string
] | ((options: AnyConfig_185, context: PresetContext_21) => unknown) | ((AnyConfig_185 | object) & {
    readonly [Symbol.iterator]?: never;
});
declare type Merger_18 = (current: never, next: never) => unknown;
declare interface Pipe_19<Props = AnyConfig_185> {
    (...entries: (Exclude<ListEntry_17, (...args: never[]) => unknown> | ((props: Props & AnyConfig_185, context: PresetContext_21) => unknown))[]): PipeRun_20;
    readonly hooks: {
        configuration(id: string, options: ((props: Props) => object | undefined) | AnyConfig_185): void;
    };
}
declare interface PipeRun_20 {
    <Config = AnyConfig_185>(merger?: Merger_18, initialValue?: unknown): Config;
    async<Config = AnyConfig_185>(merger?: Merger_18, initialValue?: unknown): Promise<Config>;
    result<Config = AnyConfig_185>(merger?: Merger_18, initialValue?: unknown): Result_26<Config>;
}
declare interface PresetContext_21<Api = unknown, Config = AnyConfig_185> extends Surroundings_30 {
    api: Api;
    dirname: string;
    file: string | undefined;
    readonly config: Readonly<Config>;
}
declare interface PresetFunction_22<Options = AnyConfig_185, Config = AnyConfig_185> {
    (options: Options, context: PresetContext_21): MaybePromise_187<Layers_186<Config>>;
    optionsSchema?: Schema_27<Options>;
}
declare interface ResolveContext_23 extends Surroundings_30 {
    id: string;
    kind: 'preset' | 'plugin';
    dirname: string;
    file: string | undefined;
    api: unknown;
}
declare interface ResolvedPlugin_24 {
    name: string;
    file: string | undefined;
    options: AnyConfig_185;
    value: unknown;
}
declare interface ResolveOptions_25 {
    cwd?: string;
    env?: string;
    filename?: string;
}
declare interface Result_26<Config = AnyConfig_185> {
    config: Config;
    layers: ResultLayer_14[];
    plugins: ResolvedPlugin_24[];
    files: string[];
    warnings: Warning_33[];
    explain(path: KeyPath_38): Explanation_11;
    graph(): GraphNode_12[];
    masked(): unknown;
}
declare type Schema_27<Output = unknown> = StandardSchema_28<Output> | JsonSchema_13;
declare interface StandardSchema_28<Output = unknown> {
    readonly '~standard': {
        readonly version: 1;
        readonly vendor: string;
        readonly validate: (value: unknown) => StandardResult_200<Output> | Promise<StandardResult_200<Output>>;
        readonly types?: {
            readonly output: Output;
        } | undefined;
    };
}
declare interface Step_29 {
    source: string;
    file?: string;
    line?: number;
    column?: number;
    via: string[];
    wrote: unknown;
    value: unknown;
}
declare interface Surroundings_30 {
    readonly source: string;
    readonly via: readonly string[];
    readonly from: string;
    readonly project: string;
    readonly cwd: string;
    readonly env: string | undefined;
    readonly filename: string | undefined;
    readonly find: (id: string, folder?: string) => string | undefined;
}
declare interface ToolFolders_31 {
    config: string;
    systemConfig: string[];
    data: string;
    cache: string;
    state: string;
    runtime: string;
}
declare type UserConfig_32<Config = AnyConfig_185> = WrittenKeys_201<Omit<Config, 'plugins'>> & {
    presets?: string | readonly ListEntry_17[];
    extends?: string | readonly ListEntry_17[];
    plugins?: string | readonly ListEntry_17[] | Directives_60<readonly ListEntry_17[], ListEntry_17>;
    presetOptions?: Readonly<Record<string, object>>;
    $env?: Readonly<Record<string, UserConfig_32<Config>>>;
    $overrides?: readonly (UserConfig_32<Config> & {
        files: string | readonly string[];
        excludedFiles?: string | readonly string[];
    })[];
    $schema?: string;
};
declare interface Warning_33 extends Place_202 {
    code: string;
    message: string;
    via?: string[];
}
declare class PresetkitError_34 extends Error {
    readonly code: ErrorCode_36;
    readonly category: ErrorCategory_35;
    readonly summary: string;
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
    readonly path?: Key_197[];
    readonly via?: string[];
    readonly hint?: string;
    readonly issues?: Issue_37[];
    readonly details: Readonly<ErrorDetails_203>;
    constructor(code: ErrorCode_36, summary: string, details?: ErrorDetails_203);
    static [Symbol.hasInstance](value: unknown): boolean;
    get exitCode(): number;
    get httpStatus(): number;
    with(context: ErrorDetails_203): PresetkitError_34;
    toJSON(): Record<string, unknown>;
}
declare type ErrorCategory_35 = keyof typeof CATEGORIES_204;
declare type ErrorCode_36 = keyof typeof CODES_205;
declare interface Issue_37 extends Place_202 {
    path: Key_197[];
    message: string;
    source?: string;
    via?: string[];
    hint?: string;
}
declare type KeyPath_38 = string | readonly Key_197[];
declare function createLoader_39<Config = AnyConfig_185>(options: LoaderOptions_48<Config>): Loader_47<Config>;
declare function defineTool_40<Config = AnyConfig_185>(options: LoaderOptions_48<Config>): LoaderOptions_48<Config>;
declare function dictionarySource_41(options: {
    name: string;
    priority: number;
    values: Dictionary_206 | ((context: SourceContext_54) => Dictionary_206 | PromiseLike<Dictionary_206>);
    keyOf?(path: string[]): string | undefined;
}): Source_53;
declare function envSource_42(options: VariableOptions_55 & {
    priority: number;
    name?: string;
}): Source_53;
declare function fileSource_43(options: {
    file: string;
    priority: number;
    name?: string;
    key?: KeyPath_38;
    optional?: boolean;
}): Source_53;
declare function loadConfig_44<Config = AnyConfig_185>(options: LoaderOptions_48<Config> & LoadOptions_49): Promise<LoadResult_50<Config>>;
declare function loadConfigSync_45<Config = AnyConfig_185>(options: LoaderOptions_48<Config> & LoadOptions_49): LoadResult_50<Config>;
declare function valueSource_46(options: {
    name: string;
    priority: number;
    value: object;
}): Source_53;
declare interface Loader_47<Config = AnyConfig_185> {
    readonly hooks: EngineHooks_7;
    load(options?: LoadOptions_49): Promise<LoadResult_50<Config>>;
    loadSync(options?: LoadOptions_49): LoadResult_50<Config>;
    search(options?: SearchOptions_52): string | null;
    locations(options?: SearchOptions_52): Location_51[];
    clearCache(): void;
}
declare interface LoaderOptions_48<Config = AnyConfig_185> extends EngineOptions_9<Config> {
    name: string;
    defaults?: object;
    searchPlaces?: readonly string[];
    basePlaces?: readonly string[];
    searchFrom?: 'cwd' | 'filename';
    stopAt?: string | ((folder: string, known: {
        cwd: string;
        home: string;
    }) => boolean);
    skipEmpty?: boolean;
    defaultEnv?(processEnv: Variables_207): string | undefined;
    packageKey?: KeyPath_38 | false;
    required?: boolean;
    cascade?: boolean | {
        rootInPresets?: boolean;
    };
    user?: boolean;
    searchPaths?: readonly string[];
    variables?: VariableOptions_55 | false;
    dotenv?: boolean | string | readonly string[];
    sources?: readonly Source_53[];
}
declare interface LoadOptions_49 extends SearchOptions_52 {
    flags?: object;
}
declare interface LoadResult_50<Config = AnyConfig_185> extends Result_26<Config> {
    file: string | null;
}
declare interface Location_51 {
    file: string;
    kind: 'project' | 'user' | 'system' | 'dotenv';
    found: boolean;
}
declare interface SearchOptions_52 extends ResolveOptions_25 {
    file?: string;
    processEnv?: Variables_207;
}
declare interface Source_53 {
    name: string;
    priority: number;
    load(context: SourceContext_54): unknown;
    watch?(changed: () => void): unknown;
    save?(config: AnyConfig_185): unknown;
}
declare interface SourceContext_54 {
    cwd: string;
    project: string;
    env: string | undefined;
    processEnv: Variables_207;
    readonly config: Readonly<AnyConfig_185>;
}
declare interface VariableOptions_55 {
    prefix?: string | false;
    separator?: string;
    names?: Readonly<Record<string, KeyPath_38 | false>>;
}
declare function createDeepMerge_56(options?: DeepMergeOptions_59): DeepMerger_208;
declare const deepMerge_57: DeepMerger_208;
declare function opaque_58<T>(value: T): T;
declare interface DeepMergeOptions_59 {
    arrays?: ArrayStrategy_209;
    rules?: Readonly<Record<string, Strategy_61>>;
    customizer?: Customizer_210;
}
declare interface Directives_60<Value = unknown, Item = unknown> {
    $replace?: Value;
    $append?: readonly Item[];
    $prepend?: readonly Item[];
    $remove?: readonly unknown[];
    $delete?: true;
    $patch?: ListPatch_211<Item> | readonly ListPatch_211<Item>[];
}
declare type Strategy_61 = (typeof NAMED_STRATEGIES_212)[number] | MatchBy_213;
declare interface WebpackMergeOptions_62 extends Pick<DeepMergeOptions_59, 'rules' | 'customizer'> {
    unique?: readonly PluginClass_214[];
}
declare const createWebpackMerge_63: typeof createWebpackMerge_215;
declare const functionalMerge_64: FunctionMerger_216;
declare const karmaMerge_65: typeof karmaMerge_217;
declare const pipeMerge_66: FunctionMerger_216;
declare const rootMerge_67: typeof rootMerge_218;
declare const webpackMerge_68: typeof webpackMerge_219;
declare function runCli_69(args: readonly string[], options?: CliOptions_70): Promise<number>;
declare interface CliOptions_70 {
    tool?: LoaderOptions_48<unknown>;
    command?: string;
    cwd?: string;
    processEnv?: Readonly<Record<string, string | undefined>>;
    signal?: AbortSignal;
    stdout?: Stream_220;
    stderr?: Stream_220;
}
declare function createExplorer_71(name: string, options?: ExplorerOptions_81): Explorer_80;
declare function defaultMergeFunc_72(current: Fields_221, parent: Fields_221): Fields_221;
declare function exConfig_73<Config = Fields_222>(config: object, options?: ExConfigOptions_79): Promise<Config>;
declare function exConfigSync_74<Config = Fields_222>(config: object, options?: ExConfigOptions_79): Config;
declare function mergeExtends_75<T extends object = Fields_223>(sourceOrId: object | string, getter: Getter_83, customiser?: Customiser_77): T;
declare function merger_76(getter: Getter_83, customiser?: Customiser_77): <T extends object = Fields_223>(sourceOrId: object | string) => T;
declare type Customiser_77 = {
    customise(targetValue: unknown, sourceValue: unknown, key: string, target: Fields_223, source: Fields_223): unknown;
}['customise'];
declare interface ExConfigLifecycle_78<Value = unknown> {
    value: Value;
    current?: Value;
    config: Fields_224;
    dirname: string;
    api: unknown;
}
declare interface ExConfigOptions_79 {
    baseDirectory?: string;
    api?: unknown;
    presets?: string | false;
    plugins?: string | false;
    preprocessor?: Step_225<Fields_224>;
    validator?: Step_225<Fields_224>;
    processor?: Processor_226;
    postProcessor?: Step_225<Fields_224>;
    overrides?: Readonly<Record<string, Override_227>>;
}
declare interface Explorer_80 {
    search(from?: string): Promise<Found_228>;
    searchSync(from?: string): Found_228;
    load(filepath: string): Promise<Found_228>;
    loadSync(filepath: string): Found_228;
    clearSearchCache(): void;
    clearLoadCache(): void;
    clearCaches(): void;
}
declare interface ExplorerOptions_81 {
    searchPlaces?: readonly string[];
    loaders?: Readonly<Record<string, (filepath: string, content: string) => unknown>>;
    packageProp?: string | readonly string[];
    stopDir?: string;
    searchStrategy?: 'none' | 'project' | 'global';
    ignoreEmptySearchPlaces?: boolean;
    cache?: boolean;
    transform?(result: ExplorerResult_82 | null): unknown;
    merge?(current: Fields_229, parent: Fields_229): unknown;
    resolve?: {
        alias?: Readonly<Record<string, string>>;
    };
    validate?(result: Omit<ExplorerResult_82, 'extends'>): unknown;
}
declare interface ExplorerResult_82 {
    config: unknown;
    filepath: string;
    isEmpty?: true;
    extends: string[];
}
declare type Getter_83 = (id: string) => object | undefined;
declare function acquireLock_84(options: {
    path: string;
    socket?: string;
}): InstanceLock_91;
declare function checkHealth_85(checks: Readonly<Record<string, HealthCheck_90>>, options?: {
    timeout?: number;
}): Promise<Health_89>;
declare function createLifecycle_86(options?: LifecycleOptions_95): Lifecycle_94;
declare function requestJson_87(options: RequestOptions_97): Promise<unknown>;
declare function serveJson_88(options: ServerOptions_98): Promise<JsonServer_93>;
declare interface Health_89 {
    healthy: boolean;
    checks: Record<string, {
        healthy: boolean;
        ms: number;
        message?: string;
    }>;
}
declare type HealthCheck_90 = () => unknown;
declare interface InstanceLock_91 {
    readonly isHeld: boolean;
    release(): void;
}
declare interface JsonRequest_92 {
    method: string;
    path: string;
    query: Record<string, string>;
    body: unknown;
    signal: AbortSignal;
}
declare interface JsonServer_93 {
    close(): Promise<void>;
}
declare interface Lifecycle_94 {
    readonly state: LifecycleState_96;
    start(): Promise<void>;
    stop(): Promise<void>;
    onShutdown(handler: () => unknown): () => void;
}
declare interface LifecycleOptions_95 {
    start?(lifecycle: Lifecycle_94): unknown;
    shutdownTimeout?: number;
    signals?: boolean;
}
declare type LifecycleState_96 = 'stopped' | 'starting' | 'running' | 'stopping';
declare interface RequestOptions_97 {
    socket: string;
    path: string;
    method?: string;
    body?: unknown;
    timeout?: number;
    signal?: AbortSignal;
}
declare interface ServerOptions_98 {
    socket: string;
    handle(request: JsonRequest_92): unknown;
    maxBytes?: number;
}
declare const babel_99: LoaderOptions_48<BabelConfig_104>;
declare const babelExpanded_100: LoaderOptions_48<BabelConfig_104>;
declare const eslintrc_101: LoaderOptions_48<EslintConfig_106>;
declare const stylelint_102: LoaderOptions_48<StylelintConfig_107>;
declare const tsconfig_103: LoaderOptions_48<Tsconfig_108>;
declare interface BabelConfig_104 extends Fields_230 {
    presets: BabelEntry_105[];
    plugins: BabelEntry_105[];
    ignored?: true;
}
declare interface BabelEntry_105 {
    name?: string;
    file?: string;
    value?: unknown;
    options?: Fields_230 | false;
    instance?: string;
    dirname?: string;
    via?: string[];
}
declare interface EslintConfig_106 extends Fields_230 {
    rules: Record<string, unknown[]>;
    env: Record<string, boolean>;
    globals: Fields_230;
    settings: Fields_230;
    parserOptions: Fields_230;
    plugins: string[];
    parser?: string | null;
}
declare interface StylelintConfig_107 extends Fields_230 {
    rules?: Record<string, unknown[] | null>;
    plugins?: unknown[];
}
declare interface Tsconfig_108 extends Fields_230 {
    compilerOptions?: Fields_230;
    files?: string[];
    include?: string[];
    exclude?: string[];
}
declare function locate_109(text: string, filename: string, path: KeyPath_38): Position_119 | undefined;
declare function parse_110(content: string | Uint8Array, filename: string, options?: ParseOptions_118): unknown;
declare function parseIni_111(text: string, filename?: string): unknown;
declare function parseJson_112(text: string, filename?: string, options?: Pick<ParseOptions_118, 'objects'>): unknown;
declare function parseJson5_113(text: string, filename?: string, options?: Pick<ParseOptions_118, 'objects'>): unknown;
declare function parseToml_114(text: string, filename?: string, options?: Pick<ParseOptions_118, 'objects'>): unknown;
declare function parseYaml_115(text: string, filename?: string, options?: ParseOptions_118): unknown;
declare function stringify_116(value: unknown, format: DataFormat_117): string;
declare type DataFormat_117 = 'json' | 'json5' | 'yaml' | 'toml' | 'ini';
declare interface ParseOptions_118 {
    format?: DataFormat_117;
    yamlAliases?: number;
    objects?: number;
}
declare interface Position_119 {
    line: number;
    column: number;
}
declare function createStore_120<Config = AnyConfig_185>(given: StoreOptions_126<Config>): Store_124<Config>;
declare interface Rule_121 {
    key: KeyPath_38;
    required?: boolean;
    validator?(value: unknown, config: AnyConfig_185): unknown;
}
declare interface Saved_122 {
    target?: string;
    paths: string[];
    shadowed: string[];
}
declare interface Snapshot_123<Config = AnyConfig_185> {
    readonly version: number;
    readonly config: Frozen_231<Config>;
    readonly warnings: readonly Warning_33[];
    explain(path: KeyPath_38): Explanation_11;
}
declare interface Store_124<Config = AnyConfig_185> {
    reload(): Promise<Snapshot_123<Config>>;
    snapshot(): Snapshot_123<Config>;
    waitForSnapshot(options?: {
        timeout?: number;
        signal?: AbortSignal;
    }): Promise<Snapshot_123<Config>>;
    validate(): Promise<Validation_127>;
    jsonSchema(): AnyConfig_185 | undefined;
    get<Path extends PathOf_232<Config>>(path: Path): Read_233<Config, Path>;
    get<Path extends PathOf_232<Config>, Fallback>(path: Path, fallback: Fallback): Exclude<Read_233<Config, Path>, undefined> | Fallback;
    get(path: readonly Key_197[], fallback?: unknown): unknown;
    has(path: PathOf_232<Config> | readonly Key_197[]): boolean;
    getAll(): Frozen_231<Config>;
    set<Path extends PathOf_232<Config>>(path: Path, value: Read_233<Config, Path>): Promise<Snapshot_123<Config>>;
    set(path: readonly Key_197[], value: unknown): Promise<Snapshot_123<Config>>;
    delete(path: PathOf_232<Config> | readonly Key_197[]): Promise<Snapshot_123<Config>>;
    clear(): Promise<Snapshot_123<Config>>;
    save(options?: {
        force?: boolean;
    }): Promise<Saved_122>;
    addSource(source: Source_53): Promise<void>;
    removeSource(name: string): Promise<boolean>;
    getSources(): Source_53[];
    on: Subscribe_234<Config>;
    once: Subscribe_234<Config>;
    watch<Path extends PathOf_232<Config>>(path: Path, listener: (value: Read_233<Config, Path>, old: Read_233<Config, Path>) => unknown): () => void;
    watch(path: readonly Key_197[], listener: (value: unknown, old: unknown) => unknown): () => void;
    close(): Promise<void>;
}
declare interface StoreEvents_125<Config = AnyConfig_185> {
    first: [
        snapshot: Snapshot_123<Config>
    ];
    change: [
        snapshot: Snapshot_123<Config>,
        previous: Snapshot_123<Config>,
        paths: string[]
    ];
    invalid: [
        error: PresetkitError_34
    ];
    error: [
        error: PresetkitError_34
    ];
    saved: [
        saved: Saved_122
    ];
    sourceAdded: [
        source: Source_53
    ];
    sourceRemoved: [
        source: Source_53
    ];
}
declare interface StoreOptions_126<Config = AnyConfig_185> extends LoaderOptions_48<Config>, LoadOptions_49 {
    watch?: boolean;
    debounceMs?: number;
    autoSave?: boolean;
    rules?: readonly Rule_121[];
}
declare interface Validation_127 {
    valid: boolean;
    error?: PresetkitError_34;
    issues: Issue_37[];
}
declare function serveMcp_128(options?: McpOptions_129): Promise<void>;
declare interface McpOptions_129 {
    root?: string;
    name?: string;
    tool?: string;
    dialect?: string;
    code?: boolean;
    timeout?: number;
    processEnv?: Readonly<Record<string, string | undefined>>;
    stdin?: Readable;
    stdout?: Writable;
}
declare const check_130: Operation_151<Selection_154 & {
    workspace?: boolean;
}, CheckReport_144>;
declare function createContext_131(given?: Partial<Context_145>): Context_145;
declare function createLogger_132(write: (record: LogRecord_150) => void, level?: Level_235): Logger_149;
declare const diff_133: Operation_151<Input_236, Change_143[]>;
declare const explain_134: Operation_151<Selection_154 & {
    path: string;
    items?: boolean;
}, Explained_146>;
declare const graph_135: Operation_151<Selection_154, PresetNode_152[]>;
declare const initPreset_136: Operation_151<Selection_154 & {
    preset: string;
    folder?: string;
}, {
    name: string;
    folder: string;
    files: string[];
}>;
declare const inspect_137: Operation_151<Selection_154 & {
    out: string;
}, {
    out: string;
    keys: number;
}>;
declare const locations_138: Operation_151<Selection_154, Location_51[]>;
declare const lock_139: Operation_151<Selection_154 & {
    lock?: string;
    check?: boolean;
}, LockReport_148>;
declare const print_140: Operation_151<Selection_154 & {
    path?: string;
}, unknown>;
declare const schema_141: Operation_151<Selection_154 & {
    final?: boolean;
}, Plain_198>;
declare const search_142: Operation_151<Selection_154 & Query_180, Found_147[]>;
declare interface Change_143 {
    path: string;
    before?: Side_237;
    after?: Side_237;
    causes: string[];
}
declare interface CheckReport_144 {
    checked: {
        cwd: string;
        file?: string | null;
    }[];
    problems: Problem_153[];
}
declare interface Context_145 {
    requestId: string;
    logger: Logger_149;
    signal: AbortSignal;
    cwd: string;
    workspaceRoot: string;
    processEnv: Variables_207;
    tool?: LoaderOptions_48<unknown>;
    progress?(done: number, total: number, label: string): void;
}
declare interface Explained_146 extends Explanation_11 {
    items?: {
        value: unknown;
        addedBy?: Step_29;
    }[];
}
declare interface Found_147 extends Package_238 {
    score: number;
    highlights: Highlight_175[];
}
declare interface LockReport_148 {
    lock: string;
    keys: number;
    written: boolean;
    changes: Change_143[];
    upgrades: {
        package: string;
        before?: string;
        after?: string;
    }[];
}
declare interface Logger_149 extends Record<Level_235, (message: string, fields?: Fields_239) => void> {
    child(fields: Fields_239): Logger_149;
    maskWith(clean: (text: string) => string): void;
}
declare interface LogRecord_150 extends Fields_239 {
    time: string;
    level: Level_235;
    message: string;
}
declare interface Operation_151<Input, Output> {
    (input: Input, context?: Context_145): Promise<Outcome_240<Output>>;
    readonly description: string;
    readonly inputSchema: {
        type: 'object';
        properties: Record<string, Field_241>;
        required: string[];
        additionalProperties: false;
    };
    readonly isReadOnly: boolean;
}
declare interface PresetNode_152 extends GraphNode_12 {
    package?: string;
    version?: string;
    children: PresetNode_152[];
}
declare interface Problem_153 extends Place_202 {
    severity: 'error' | 'warning' | 'hint';
    code: string;
    message: string;
    path?: Key_197[];
    via?: string[];
    hint?: string;
    frame?: string;
    packages?: string[];
}
declare interface Selection_154 {
    name?: string;
    tool?: string;
    dialect?: string;
    cwd?: string;
    config?: string;
    env?: string;
    file?: string;
    set?: Record<string, unknown>;
    code?: boolean;
}
declare class ApiError_155 extends PresetkitError_34 {
    readonly status?: number;
    readonly data?: unknown;
    readonly headers?: Record<string, string>;
    constructor(route: string, reason: string, category: ErrorCategory_35, { cause, answer }?: {
        cause?: unknown;
        answer?: Answer_242;
    });
}
declare function bivrostApi_156(options?: Options_157): Api_158;
declare namespace bivrostApi_156 {
    var optionsSchema: Readonly<Record<string, unknown>> & {
        readonly '~standard'?: never;
    };
}
declare interface Options_157 extends BaseOptions_243 {
    timeout?: number;
    retry?: boolean | RetryOptions_244;
    cache?: boolean | CacheOptions_245;
    fetch?: typeof fetch;
}
declare type Api_158 = <Data = unknown>(route: string, request?: ApiRequest_159) => Promise<Data>;
declare interface ApiRequest_159 {
    params?: Readonly<Record<string, Scalar_246>>;
    query?: URLSearchParams | Readonly<Record<string, Scalar_246 | Date | readonly Scalar_246[] | null | undefined>>;
    body?: unknown;
    headers?: Headers | Readonly<Record<string, string | undefined>>;
    signal?: AbortSignal;
    baseUrl?: string;
}
declare type Wrapper_160 = (inner: Call_247) => Call_247;
declare function base_161({ baseUrl, headers }?: BaseOptions_243): Wrapper_160;
declare namespace base_161 {
    var optionsSchema: {
        properties: {
            baseUrl: {
                type: string;
                pattern: string;
            };
            headers: {
                type: string;
                additionalProperties: {
                    type: string;
                    writeOnly: boolean;
                };
            };
        };
        additionalProperties: boolean;
    };
}
declare function cache_162({ max, ttl }?: CacheOptions_245): Wrapper_160;
declare namespace cache_162 {
    var optionsSchema: {
        properties: {
            max: {
                type: string;
                minimum: number;
            };
            ttl: {
                type: string;
                minimum: number;
            };
        };
        additionalProperties: boolean;
    };
}
declare function retry_163({ retries, delay, maxDelay }?: RetryOptions_244): Wrapper_160;
declare namespace retry_163 {
    var optionsSchema: {
        properties: {
            retries: {
                type: string;
                minimum: number;
                maximum: number;
            };
            delay: {
                type: string;
                minimum: number;
                maximum: number;
            };
            maxDelay: {
                type: string;
                minimum: number;
                maximum: number;
            };
        };
        additionalProperties: boolean;
    };
}
declare function timeout_164({ ms }?: TimeoutOptions_248): Wrapper_160;
declare namespace timeout_164 {
    var optionsSchema: {
        properties: {
            ms: {
                minimum: number;
                type: string;
                maximum: number;
            };
        };
        additionalProperties: boolean;
    };
}
declare function karma_165({ files, watch, coverage, sandbox, }?: Options_166, context?: PresetContext_21): Record<string, unknown>[];
declare namespace karma_165 {
    var optionsSchema: Readonly<Record<string, unknown>> & {
        readonly '~standard'?: never;
    };
}
declare interface Options_166 {
    files?: string[];
    watch?: boolean;
    coverage?: boolean | CoverageOptions_249;
    sandbox?: boolean;
}
declare function development_167({ port, hot, open, sourceMaps, }?: Options_168): Record<string, unknown>;
declare namespace development_167 {
    var optionsSchema: Readonly<Record<string, unknown>> & {
        readonly '~standard'?: never;
    };
}
declare interface Options_168 {
    port?: number;
    hot?: boolean;
    open?: boolean;
    sourceMaps?: boolean;
}
declare function indexTemplates_169({ src, dest, variables, chunks }?: Options_170, context?: PresetContext_21): Record<string, unknown>;
declare namespace indexTemplates_169 {
    var optionsSchema: Readonly<Record<string, unknown>> & {
        readonly '~standard'?: never;
    };
}
declare interface Options_170 {
    src?: string;
    dest?: string;
    variables?: Record<string, unknown>;
    chunks?: string[];
}
declare function production_171({ sourceMaps, minify, splitChunks, }?: Options_172): Record<string, unknown>;
declare namespace production_171 {
    var optionsSchema: Readonly<Record<string, unknown>> & {
        readonly '~standard'?: never;
    };
}
declare interface Options_172 {
    sourceMaps?: boolean | 'hidden';
    minify?: boolean;
    splitChunks?: boolean;
}
declare function createIndex_173<Metadata = unknown>(options: IndexOptions_179): Promise<Outcome_240<Index_177<Metadata>>>;
declare interface Document_174<Metadata = unknown> {
    id: string;
    content: string;
    title?: string;
    metadata?: Metadata;
}
declare interface Highlight_175 {
    text: string;
    isMatch: boolean;
}
declare interface Hit_176<Metadata = unknown> extends Document_174<Metadata> {
    score: number;
    highlights: Highlight_175[];
}
declare interface Index_177<Metadata = unknown> {
    add(document: Document_174<Metadata>): Promise<Outcome_240<void>>;
    addMany(documents: readonly Document_174<Metadata>[]): Promise<Outcome_240<void>>;
    replaceAll(documents: readonly Document_174<Metadata>[], stamp?: string): Promise<Outcome_240<void>>;
    search(query: Query_180): Promise<Outcome_240<Hit_176<Metadata>[]>>;
    remove(id: string): Promise<Outcome_240<boolean>>;
    clear(): Promise<Outcome_240<void>>;
    info(): Promise<Outcome_240<IndexInfo_178>>;
    close(): Promise<Outcome_240<void>>;
}
declare interface IndexInfo_178 {
    formatVersion: number;
    createdAt: string;
    tool: string;
    tokenizer: Tokenizer_181;
    documents: number;
    stamp?: string;
}
declare interface IndexOptions_179 {
    path: string;
    tableName?: string;
    tokenizer?: Tokenizer_181;
    tool?: string;
}
declare interface Query_180 {
    query: string;
    limit?: number;
    offset?: number;
    syntax?: boolean;
}
declare type Tokenizer_181 = 'unicode61' | 'porter' | 'trigram';
declare function resolvePreset_182<Config = AnyConfig_185>(preset: Preset_250, test?: PresetTest_184<Config>): Promise<Result_26<Config>>;
declare function resolvePresetSync_183<Config = AnyConfig_185>(preset: Preset_250, test?: PresetTest_184<Config>): Result_26<Config>;
declare interface PresetTest_184<Config = AnyConfig_185> extends ResolveOptions_25 {
    tool?: EngineOptions_9<Config>;
    options?: object;
    config?: object;
}
declare type AnyConfig_185 = Record<string, unknown>;
declare type Layers_186<Config> = [
    Config
] extends [
    AnyFunction_188
] ? Config | UserConfig_32 : UserConfig_32<Config> | readonly (UserConfig_32<Config> | Skipped_199)[];
declare type MaybePromise_187<T> = T | Promise<T>;
declare type AnyFunction_188 = (...args: never[]) => unknown;
declare interface FolderOptions_189 {
    processEnv?: Variables_207;
    platform?: string;
}
declare interface Hook_190<Args extends unknown[], Returned = unknown> {
    tap(options: TapOptions_251, fn: (...args: Args) => MaybePromise_252<Returned>): void;
    tapPromise(options: TapOptions_251, fn: (...args: Args) => PromiseLike<Returned>): void;
    tapAsync(options: TapOptions_251, fn: (...args: [
        ...Args,
        (error?: unknown, value?: Returned) => void
    ]) => void): void;
    intercept(interceptor: object): void;
    isUsed(): boolean;
}
declare type Resolution_191 = string | {
    file: string;
    key?: KeyPath_38;
    source?: string;
} | {
    value: unknown;
};
declare interface OptionsContext_192 {
    id: string | undefined;
    source: string;
    file: string | undefined;
    api: unknown;
}
declare interface PresetNamingOptions_193 extends NamingOptions_194 {
    dedupe?: boolean;
    unusedOptions?: 'error' | 'ignore';
}
declare interface NamingOptions_194 {
    key?: string | readonly string[];
    prefix?: string | readonly string[];
    org?: string;
    orgPrefix?: string | readonly string[];
    strict?: boolean;
    alias?: Readonly<Record<string, string>>;
}
declare interface KeyOptions_195 {
    preprocess?: LifecycleTap_253;
    validate?: LifecycleTap_253;
    process?: LifecycleTap_253 | 'append' | 'prepend' | 'replace' | 'deep';
}
declare type Format_196 = ((text: string, file: string) => unknown) | DataFormat_117;
declare type Key_197 = string | number;
declare type Plain_198 = Record<string, unknown>;
declare type Skipped_199 = false | null | undefined;
declare type StandardResult_200<Output> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly StandardIssue_254[];
};
declare type WrittenKeys_201<T> = {
    [K in keyof T]?: Written_255<T[K]>;
};
declare interface Place_202 {
    file?: string;
    line?: number;
    column?: number;
}
declare interface ErrorDetails_203 extends Place_202 {
    category?: ErrorCategory_35;
    path?: Key_197[];
    via?: string[];
    notes?: string[];
    hint?: string;
    issues?: Issue_37[];
    cause?: unknown;
    data?: Readonly<Record<string, unknown>>;
    cwd?: string;
}
declare const CATEGORIES_204: {
    readonly validation: {
        readonly exitCode: 1;
        readonly httpStatus: 400;
    };
    readonly not_found: {
        readonly exitCode: 2;
        readonly httpStatus: 404;
    };
    readonly conflict: {
        readonly exitCode: 3;
        readonly httpStatus: 409;
    };
    readonly permission: {
        readonly exitCode: 4;
        readonly httpStatus: 403;
    };
    readonly timeout: {
        readonly exitCode: 5;
        readonly httpStatus: 504;
    };
    readonly rate_limit: {
        readonly exitCode: 6;
        readonly httpStatus: 429;
    };
    readonly network: {
        readonly exitCode: 7;
        readonly httpStatus: 503;
    };
    readonly internal: {
        readonly exitCode: 8;
        readonly httpStatus: 500;
    };
    readonly auth: {
        readonly exitCode: 9;
        readonly httpStatus: 401;
    };
    readonly cancelled: {
        readonly exitCode: 130;
        readonly httpStatus: 499;
    };
};
declare const CODES_205: {
    readonly PRESET_NOT_FOUND: "not_found";
    readonly PLUGIN_NOT_FOUND: "not_found";
    readonly CONFIG_NOT_FOUND: "not_found";
    readonly LOAD_FAILED: "validation";
    readonly PARSE_FAILED: "validation";
    readonly INVALID_CONFIG: "validation";
    readonly INVALID_OPTIONS: "validation";
    readonly HOOK_FAILED: "validation";
    readonly CYCLE: "validation";
    readonly CODE_NOT_ALLOWED: "permission";
    readonly ASYNC_IN_SYNC: "validation";
    readonly LIMIT_EXCEEDED: "validation";
    readonly REQUEST_FAILED: "network";
    readonly KEY_NOT_FOUND: "not_found";
    readonly TOOL_NOT_FOUND: "not_found";
    readonly SCHEMA_NOT_FOUND: "not_found";
    readonly LOCK_NOT_FOUND: "not_found";
    readonly LOCK_MISMATCH: "conflict";
    readonly ALREADY_EXISTS: "conflict";
    readonly UNSUPPORTED_VERSION: "validation";
    readonly WRITE_FAILED: "internal";
    readonly NOT_LOADED: "conflict";
    readonly CLOSED: "conflict";
    readonly SAVE_CONFLICT: "conflict";
    readonly CANNOT_SAVE: "validation";
    readonly INDEX_DAMAGED: "internal";
    readonly OUTSIDE_ROOT: "permission";
    readonly UNSAFE_FOLDER: "permission";
    readonly ALREADY_RUNNING: "conflict";
    readonly BAD_REQUEST: "validation";
    readonly UNKNOWN_OPERATION: "not_found";
    readonly BUSY: "rate_limit";
    readonly CONNECTION_REFUSED: "network";
    readonly STALE_SOCKET: "network";
    readonly PROTOCOL_ERROR: "network";
    readonly TIMEOUT: "timeout";
    readonly CANCELLED: "cancelled";
    readonly INTERNAL: "internal";
};
declare type Dictionary_206 = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;
declare type Variables_207 = Readonly<Record<string, string | undefined>>;
declare type DeepMerger_208 = <T extends object = Record<string, unknown>>(...configs: (object | null | undefined)[]) => T;
declare type ArrayStrategy_209 = (typeof ARRAY_STRATEGIES_256)[number];
declare type Customizer_210 = {
    customize(objValue: unknown, srcValue: unknown, key: string, object: Plain_198, source: Plain_198, stack: unknown): unknown;
}['customize'];
declare interface ListPatch_211<Item = unknown> {
    match: unknown;
    set?: unknown;
    before?: readonly Item[] | NonNullable<unknown>;
    after?: readonly Item[] | NonNullable<unknown>;
}
declare const NAMED_STRATEGIES_212: readonly [
    "append",
    "prepend",
    "replace",
    "unique",
    "deep",
    "keep",
    "reference"
];
declare interface MatchBy_213 {
    matchBy: string;
}
declare type PluginClass_214 = string | (abstract new (...args: never[]) => unknown);
declare function createWebpackMerge_215(options?: WebpackMergeOptions_62): DeepMerger_208;
declare type FunctionMerger_216 = <F extends AnyFunction_257 = Callable_258>(...functions: (AnyFunction_257 | Record<string, never> | null | undefined)[]) => F;
declare const karmaMerge_217: DeepMerger_208;
declare function rootMerge_218<T extends object = Record<string, unknown>>(...configs: (object | null | undefined)[]): T;
declare const webpackMerge_219: DeepMerger_208;
declare interface Stream_220 {
    write(text: string): unknown;
    isTTY?: boolean;
    columns?: number;
}
declare type Fields_221 = Record<string, unknown>;
declare type Fields_222 = Record<string, unknown>;
declare type Fields_223 = Record<string, unknown>;
declare type Fields_224 = Record<string, unknown>;
declare type Step_225<Value = unknown> = {
    step(context: ExConfigLifecycle_78<Value>): unknown;
}['step'];
declare type Processor_226 = Step_225 | 'automatic' | 'arrayPush' | 'arrayConcat' | 'mergeDeep';
declare interface Override_227 {
    resolve?: Naming_259;
    preprocessor?: Step_225;
    validator?: Step_225;
    processor?: Processor_226;
}
declare type Found_228 = ExplorerResult_82 | null;
declare type Fields_229 = Record<string, unknown>;
declare type Fields_230 = Record<string, unknown>;
declare type Frozen_231<T> = unknown extends T ? T : T extends Leaf_260 ? T : {
    readonly [K in keyof T]: Frozen_231<T[K]>;
};
declare type PathOf_232<T, Depth extends unknown[] = [
]> = unknown extends T ? string : Depth['length'] extends 8 ? string : T extends Leaf_260 ? never : T extends readonly (infer Item)[] ? `${number}` | `${number}.${PathOf_232<Item, [
    ...Depth,
    0
]>}` : {
    [K in keyof T & string]-?: K | `${K}.${PathOf_232<T[K], [
        ...Depth,
        0
    ]>}`;
}[keyof T & string];
declare type Read_233<Config, Path extends string> = Frozen_231<ValueAt_261<Config, Path>>;
declare type Subscribe_234<Config> = <Name extends keyof StoreEvents_125>(name: Name, listener: (...args: StoreEvents_125<Config>[Name]) => unknown) => () => void;
declare type Level_235 = (typeof LEVELS_262)[number];
declare interface Input_236 extends Selection_154 {
    from?: string;
    to?: string;
    fromEnv?: string;
    toEnv?: string;
}
declare type Side_237 = Pick<LiveEntry_263, 'value' | 'source' | 'file' | 'line'>;
declare interface Package_238 {
    name: string;
    id: string;
    kind: 'preset' | 'plugin';
    version?: string;
    description?: string;
    folder: string;
    inUse: boolean;
}
declare type Fields_239 = Record<string, unknown>;
declare type Outcome_240<T> = Library.Result<T, PresetkitError_34>;
declare interface Field_241 {
    type: 'string' | 'boolean' | 'integer' | 'object';
    description: string;
    enum?: readonly string[];
    minimum?: number;
}
declare interface Answer_242 {
    status: number;
    data: unknown;
    headers: Record<string, string>;
}
declare interface BaseOptions_243 {
    baseUrl?: string;
    headers?: Record<string, string>;
}
declare interface RetryOptions_244 {
    retries?: number;
    delay?: number;
    maxDelay?: number;
}
declare interface CacheOptions_245 {
    max?: number;
    ttl?: number;
}
declare type Scalar_246 = string | number | boolean | bigint;
declare type Call_247 = (route: string, request?: ApiRequest_159) => Promise<unknown>;
declare interface TimeoutOptions_248 {
    ms?: number;
}
declare interface CoverageOptions_249 {
    dir?: string;
    reporters?: string[];
    lines?: number;
}
declare type Preset_250 = string | URL | object;
declare type TapOptions_251 = string | {
    name: string;
    stage?: number;
    before?: string | string[];
};
declare type MaybePromise_252<T> = T | PromiseLike<T>;
declare type LifecycleTap_253 = {
    tap(context: LifecycleContext_15): unknown;
}['tap'];
declare interface StandardIssue_254 {
    readonly message: string;
    readonly path?: readonly (PropertyKey | {
        readonly key: PropertyKey;
    })[] | undefined;
}
declare type Written_255<T> = unknown extends T ? unknown : Directives_60<T, T extends readonly (infer Item)[] ? Item : never> | (T extends AnyFunction_188 | RegExp | Date | readonly unknown[] ? T : T extends object ? WrittenKeys_201<T> : T);
declare const ARRAY_STRATEGIES_256: readonly [
    "append",
    "prepend",
    "replace",
    "unique"
];
declare type AnyFunction_257 = (...args: never[]) => unknown;
declare type Callable_258 = (...args: unknown[]) => unknown;
declare interface Naming_259 {
    prefix?: string | readonly string[];
    org?: string;
    orgPrefix?: string | readonly string[];
    strict?: boolean;
}
declare type Leaf_260 = string | number | boolean | bigint | symbol | null | undefined | Date | RegExp | ((...args: never[]) => unknown);
declare type ValueAt_261<T, Path extends string> = Path extends `${infer K}.${infer Rest}` ? ValueAt_261<Child_264<T, K>, Rest> : Child_264<T, Path>;
declare const LEVELS_262: readonly [
    "debug",
    "info",
    "warn",
    "error"
];
declare interface LiveEntry_263 extends Entry_265 {
    keys: string[];
    file?: string;
    line?: number;
}
declare type Child_264<T, K extends string> = unknown extends T ? unknown : T extends readonly (infer Item)[] ? Item | undefined : K extends keyof T ? string extends keyof T ? T[K] | undefined : T[K] : undefined;
declare interface Entry_265 {
    value: unknown;
    source: string;
    items?: string[];
    over?: string[];
}
export namespace presetkit {
  export { createEngine_0 as createEngine };
  export { defineConfig_1 as defineConfig };
  export { definePreset_2 as definePreset };
  export { presets_3 as presets };
  export { toolFolders_4 as toolFolders };
  export { BlockOptions_5 as BlockOptions };
  export { Engine_6 as Engine };
  export { EngineHooks_7 as EngineHooks };
  export { EngineInput_8 as EngineInput };
  export { EngineOptions_9 as EngineOptions };
  export { EnginePlugin_10 as EnginePlugin };
  export { Explanation_11 as Explanation };
  export { GraphNode_12 as GraphNode };
  export { JsonSchema_13 as JsonSchema };
  export { ResultLayer_14 as Layer };
  export { LifecycleContext_15 as LifecycleContext };
  export { Limits_16 as Limits };
  export { ListEntry_17 as ListEntry };
  export { Merger_18 as Merger };
  export { Pipe_19 as Pipe };
  export { PipeRun_20 as PipeRun };
  export { PresetContext_21 as PresetContext };
  export { PresetFunction_22 as PresetFunction };
  export { ResolveContext_23 as ResolveContext };
  export { ResolvedPlugin_24 as ResolvedPlugin };
  export { ResolveOptions_25 as ResolveOptions };
  export { Result_26 as Result };
  export { Schema_27 as Schema };
  export { StandardSchema_28 as StandardSchema };
  export { Step_29 as Step };
  export { Surroundings_30 as Surroundings };
  export { ToolFolders_31 as ToolFolders };
  export { UserConfig_32 as UserConfig };
  export { Warning_33 as Warning };
  export { PresetkitError_34 as PresetkitError };
  export { ErrorCategory_35 as ErrorCategory };
  export { ErrorCode_36 as ErrorCode };
  export { Issue_37 as Issue };
  export { KeyPath_38 as KeyPath };
  export { createLoader_39 as createLoader };
  export { defineTool_40 as defineTool };
  export { dictionarySource_41 as dictionarySource };
  export { envSource_42 as envSource };
  export { fileSource_43 as fileSource };
  export { loadConfig_44 as loadConfig };
  export { loadConfigSync_45 as loadConfigSync };
  export { valueSource_46 as valueSource };
  export { Loader_47 as Loader };
  export { LoaderOptions_48 as LoaderOptions };
  export { LoadOptions_49 as LoadOptions };
  export { LoadResult_50 as LoadResult };
  export { Location_51 as Location };
  export { SearchOptions_52 as SearchOptions };
  export { Source_53 as Source };
  export { SourceContext_54 as SourceContext };
  export { VariableOptions_55 as VariableOptions };
  export { createDeepMerge_56 as createDeepMerge };
  export { deepMerge_57 as deepMerge };
  export { opaque_58 as opaque };
  export { DeepMergeOptions_59 as DeepMergeOptions };
  export { Directives_60 as Directives };
  export { Strategy_61 as Strategy };
  export { WebpackMergeOptions_62 as WebpackMergeOptions };
  export { createWebpackMerge_63 as createWebpackMerge };
  export { functionalMerge_64 as functionalMerge };
  export { karmaMerge_65 as karmaMerge };
  export { pipeMerge_66 as pipeMerge };
  export { rootMerge_67 as rootMerge };
  export { webpackMerge_68 as webpackMerge };
}
export namespace presetkit_cli {
  export { runCli_69 as runCli };
  export { CliOptions_70 as CliOptions };
}
export namespace presetkit_compat {
  export { createExplorer_71 as createExplorer };
  export { defaultMergeFunc_72 as defaultMergeFunc };
  export { exConfig_73 as exConfig };
  export { exConfigSync_74 as exConfigSync };
  export { mergeExtends_75 as mergeExtends };
  export { merger_76 as merger };
  export { Customiser_77 as Customiser };
  export { ExConfigLifecycle_78 as ExConfigLifecycle };
  export { ExConfigOptions_79 as ExConfigOptions };
  export { Explorer_80 as Explorer };
  export { ExplorerOptions_81 as ExplorerOptions };
  export { ExplorerResult_82 as ExplorerResult };
  export { Getter_83 as Getter };
}
export namespace presetkit_daemon {
  export { acquireLock_84 as acquireLock };
  export { checkHealth_85 as checkHealth };
  export { createLifecycle_86 as createLifecycle };
  export { requestJson_87 as requestJson };
  export { serveJson_88 as serveJson };
  export { Health_89 as Health };
  export { HealthCheck_90 as HealthCheck };
  export { InstanceLock_91 as InstanceLock };
  export { JsonRequest_92 as JsonRequest };
  export { JsonServer_93 as JsonServer };
  export { Lifecycle_94 as Lifecycle };
  export { LifecycleOptions_95 as LifecycleOptions };
  export { LifecycleState_96 as LifecycleState };
  export { RequestOptions_97 as RequestOptions };
  export { ServerOptions_98 as ServerOptions };
}
export namespace presetkit_dialects {
  export { babel_99 as babel };
  export { babelExpanded_100 as babelExpanded };
  export { eslintrc_101 as eslintrc };
  export { stylelint_102 as stylelint };
  export { tsconfig_103 as tsconfig };
  export { BabelConfig_104 as BabelConfig };
  export { BabelEntry_105 as BabelEntry };
  export { EslintConfig_106 as EslintConfig };
  export { StylelintConfig_107 as StylelintConfig };
  export { Tsconfig_108 as Tsconfig };
}
export namespace presetkit_formats {
  export { locate_109 as locate };
  export { parse_110 as parse };
  export { parseIni_111 as parseIni };
  export { parseJson_112 as parseJson };
  export { parseJson5_113 as parseJson5 };
  export { parseToml_114 as parseToml };
  export { parseYaml_115 as parseYaml };
  export { stringify_116 as stringify };
  export { DataFormat_117 as DataFormat };
  export { ParseOptions_118 as ParseOptions };
  export { Position_119 as Position };
}
export namespace presetkit_live {
  export { createStore_120 as createStore };
  export { Rule_121 as Rule };
  export { Saved_122 as Saved };
  export { Snapshot_123 as Snapshot };
  export { Store_124 as Store };
  export { StoreEvents_125 as StoreEvents };
  export { StoreOptions_126 as StoreOptions };
  export { Validation_127 as Validation };
}
export namespace presetkit_mcp {
  export { serveMcp_128 as serveMcp };
  export { McpOptions_129 as McpOptions };
}
export namespace presetkit_operations {
  export { check_130 as check };
  export { createContext_131 as createContext };
  export { createLogger_132 as createLogger };
  export { diff_133 as diff };
  export { explain_134 as explain };
  export { graph_135 as graph };
  export { initPreset_136 as initPreset };
  export { inspect_137 as inspect };
  export { locations_138 as locations };
  export { lock_139 as lock };
  export { print_140 as print };
  export { schema_141 as schema };
  export { search_142 as search };
  export { Change_143 as Change };
  export { CheckReport_144 as CheckReport };
  export { Context_145 as Context };
  export { Explained_146 as Explained };
  export { Found_147 as Found };
  export { LockReport_148 as LockReport };
  export { Logger_149 as Logger };
  export { LogRecord_150 as LogRecord };
  export { Operation_151 as Operation };
  export { PresetNode_152 as PresetNode };
  export { Problem_153 as Problem };
  export { Selection_154 as Selection };
}
export namespace presetkit_presets_bivrost_api {
  export { ApiError_155 as ApiError };
  export { bivrostApi_156 as default };
  export { Options_157 as Options };
  export { Api_158 as Api };
  export { ApiRequest_159 as ApiRequest };
  export { Wrapper_160 as Wrapper };
  export { base_161 as base };
  export { cache_162 as cache };
  export { retry_163 as retry };
  export { timeout_164 as timeout };
}
export namespace presetkit_presets_karma {
  export { karma_165 as default };
  export { Options_166 as Options };
}
export namespace presetkit_presets_webpack_development {
  export { development_167 as default };
  export { Options_168 as Options };
}
export namespace presetkit_presets_webpack_index_templates {
  export { indexTemplates_169 as default };
  export { Options_170 as Options };
}
export namespace presetkit_presets_webpack_production {
  export { production_171 as default };
  export { Options_172 as Options };
}
export namespace presetkit_search {
  export { createIndex_173 as createIndex };
  export { Document_174 as Document };
  export { Highlight_175 as Highlight };
  export { Hit_176 as Hit };
  export { Index_177 as Index };
  export { IndexInfo_178 as IndexInfo };
  export { IndexOptions_179 as IndexOptions };
  export { Query_180 as Query };
  export { Tokenizer_181 as Tokenizer };
}
export namespace presetkit_testing {
  export { resolvePreset_182 as resolvePreset };
  export { resolvePresetSync_183 as resolvePresetSync };
  export { PresetTest_184 as PresetTest };
}
export {};
