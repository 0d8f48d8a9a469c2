/** How a block behaves in the email editor. */
import type { ReactElement } from 'react';

type Values = Record< string, unknown >;

/** A block as it is now. Rich text is a string of HTML. */
export interface EditorBlock< Attributes = Values > {
	readonly clientId: string;
	readonly name: string;
	readonly attributes: Readonly< Attributes >;
	readonly innerBlocks: readonly EditorBlock[];
}

export interface NewBlock {
	name: string;
	attributes?: Values;
	innerBlocks?: readonly NewBlock[];
}

/** The email's own blocks, without those inside its synced patterns. */
export interface DocumentView {
	readonly blocks: readonly EditorBlock[];
	/** The blocks of that name, at any depth, from the top down. */
	find: < Attributes = Values >( name: string ) => EditorBlock< Attributes >[];
}

/** Its edits show in `blocks` at once, and reach the editor together if the hook or action does not throw. */
export interface EmailDocument extends DocumentView {
	update: < Attributes >( block: EditorBlock< Attributes >, attributes: Partial< Attributes > ) => void;
	/** At the end of `parent`, or of the email, unless `index` says where. */
	insert: ( block: NewBlock, place?: { parent?: { clientId: string }; index?: number } ) => EditorBlock;
	remove: ( block: { clientId: string } ) => void;
}

export interface ContextAction< Attributes = Values > {
	label: string;
	/** An element, or the name of a Dashicon. Without it the button shows its label. */
	icon?: ReactElement | string;
	onClick: ( block: EditorBlock< Attributes >, document: EmailDocument ) => void | Promise< void >;
}

type Hook< Attributes > = ( block: EditorBlock< Attributes >, document: EmailDocument ) => void;

export interface BlockBehaviour< Attributes = Values > {
	/** A block holds no blocks, a container holds blocks, and a structure holds containers. */
	type?: 'block' | 'container' | 'structure';
	/** Whether it is offered. A function is asked again after each change. */
	isEnabled?: boolean | ( ( document: DocumentView ) => boolean );
	/** Puts it first in the inserter of an empty container. */
	quickAdd?: boolean;
	/** False by default for a block with a `type`. */
	canBeSavedAsModule?: boolean;
	canMove?: boolean;
	canRemove?: boolean;
	/** False keeps its inner blocks from being selected and edited. */
	allowInnerBlocksSelection?: boolean;
	/** False keeps blocks inside it from being added, moved and removed. */
	allowInnerBlocksDND?: boolean;
	/** Buttons in its toolbar. */
	contextActions?: readonly ContextAction< Attributes >[];

	onDocumentInit?: ( document: EmailDocument ) => void;
	onCreated?: Hook< Attributes >;
	onCopy?: ( block: EditorBlock< Attributes >, source: EditorBlock< Attributes >, document: EmailDocument ) => void;
	onSelect?: Hook< Attributes >;
	/** The block has left the document already. */
	onDelete?: Hook< Attributes >;
	/** Runs for each such block after any change to the email's blocks, typing included. */
	onDocumentChanged?: Hook< Attributes >;
}
