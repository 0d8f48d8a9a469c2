import type { BlockDefaults, DataSource, Definition, TemplateDefaults } from '../public';

/** All that an email is made from. Store it as it is; later versions will read it. */
export interface EmailJson {
	version: 1;
	/** Block markup. */
	content: string;
	settings: Record< string, unknown >;
}

export interface EditorError {
	/** Such as invalid_token, token_expired, missing_scope, not_found or origin_not_allowed. */
	code: string;
	message: string;
	/** What to do about it. */
	suggestion: string;
}

export interface ExportedEmail {
	subject: string;
	html: string;
	text: string;
	/** The provider's syntax, or "" for plain Liquid tags. */
	dialect: string;
}

/** What reaches the frame as data. */
export interface Choices {
	/** Blocks by name, or as text, image, button, divider, spacer, video, social, menu and html. */
	toolbar?: { items?: string[]; hidden?: string[] };
	blocks?: {
		maxImages?: number;
		/** In bytes. */
		imageMaxSize?: number;
		imageAllowedTypes?: string[];
		/** Either one, when false, rules HTML blocks out. */
		allowHtmlBlock?: boolean;
		allowCustomCode?: boolean;
	};
	branding?: { logo?: string | null; primaryColor?: string; fontFamily?: string; poweredBy?: boolean };
	blockDefaults?: BlockDefaults;
	templateDefaults?: TemplateDefaults;
	/** In place of the email's stored content. */
	json?: EmailJson;
}

export interface Options extends Choices {
	container: string | Element;
	token: string;
	/** An email that this project has saved. Without it, a new one. */
	emailId?: number;
	/** Such as "de". The site must have that language. */
	locale?: string;
	customBlocks?: ( Definition & { dataSource?: DataSource } )[];
	/** For the site's own custom blocks, by type. */
	dataSources?: Record< string, DataSource >;

	onReady?: () => void;
	/** At most every 300 ms. */
	onChange?: () => void;
	/** The HTML and the JSON take the scope "export". */
	onSave?: ( html: string | undefined, json: EmailJson | undefined, emailId: number ) => void;
	onExport?: ( email: ExportedEmail ) => void;
	/** Gives the stored image's address, by the callback or as its result. */
	onImageUpload?: ( file: File, done: ( url: string ) => void ) => unknown;
	/** Gives a new token. The work goes on. */
	onTokenExpired?: () => string | Promise< string >;
	onError?: ( error: EditorError ) => void;
}

/** Each waits until the editor is ready. A failure goes to onError, and rejects unless there is a callback. */
export interface Editor {
	getHtml: ( callback?: ( html: string ) => void ) => Promise< string >;
	getJson: ( callback?: ( json: EmailJson ) => void ) => Promise< EmailJson >;
	/** Also calls onExport. */
	exportTo: ( dialect?: string, callback?: ( email: ExportedEmail ) => void ) => Promise< ExportedEmail >;
	loadJson: ( json: EmailJson, callback?: () => void ) => Promise< void >;
	/** One of the project's by its ID, or a theme's starter as "theme/starter". */
	loadTemplate: ( id: number | string, callback?: () => void ) => Promise< void >;
	saveTemplate: ( name: string, callback?: ( id: number ) => void ) => Promise< number >;
	listTemplates: (
		callback?: ( all: { id: number; name: string }[] ) => void
	) => Promise< { id: number; name: string }[] >;
	/** Gives the email's ID. */
	save: ( callback?: ( emailId: number ) => void ) => Promise< number >;
	setToken: ( token: string, callback?: () => void ) => Promise< void >;
	destroy: ( callback?: () => void ) => Promise< void >;
}

/** What the frame asks of the host first: its choices, with each data source's label alone. */
export interface Setup extends Choices {
	customBlocks: Definition[];
	dataSources: Record< string, string >;
	callbacks: string[];
}
