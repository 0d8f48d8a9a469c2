/**
 * The parts we use of the editor's packages. WordPress supplies them at run time,
 * and they either ship no types or bring the whole editor along to install.
 */
declare module '@wordpress/blocks' {
	import type { ComponentType, ReactElement } from 'react';

	export interface BlockType {
		name: string;
		title?: string;
		attributes?: Record< string, unknown >;
		parent?: string[];
		ancestor?: string[];
		allowedBlocks?: string[];
		supports?: Record< string, unknown >;
		styles?: { name: string }[];
		variations?: { name: string }[];
	}

	export interface BlockInstance {
		clientId: string;
		name: string;
		attributes: Record< string, unknown >;
		innerBlocks: BlockInstance[];
		originalContent?: string;
		/** Our own: the ID that it had when it was inserted. It is never saved. */
		broadsheetOrigin?: string;
	}

	export interface BlockEditProps< Attributes > {
		name: string;
		clientId: string;
		isSelected: boolean;
		attributes: Attributes;
		setAttributes: ( changes: Partial< Attributes > ) => void;
	}

	export function registerBlockType< Attributes >(
		metadata: string | { name: string },
		settings: { icon?: ReactElement; edit: ComponentType< BlockEditProps< Attributes > >; save: ComponentType }
	): void;
	export function getBlockTypes(): BlockType[];
	export function getBlockType( name: string ): BlockType | undefined;
	export function getCategories(): { slug: string; title: string }[];
	export function setCategories( categories: { slug: string; title: string }[] ): void;
	export function parse( markup: string ): BlockInstance[];
	export function serialize( blocks: object[] ): string;
	export function createBlock( name: string, attributes: object, innerBlocks?: object[] ): BlockInstance;
	export function registerBlockVariation( block: string, variation: { name: string } ): void;
	export function unregisterBlockVariation( block: string, variation: string ): void;
	export function unregisterBlockStyle( block: string, style: string ): void;

	export const store: import( './store' ).Store<
		{ getBlockTypes: () => BlockType[]; getBlockStyles: ( name: string ) => { name: string }[] | undefined },
		{ reapplyBlockTypeFilters: () => void }
	>;
}

declare module '@wordpress/block-editor' {
	import type { BlockInstance } from '@wordpress/blocks';
	import type { ComponentType, HTMLAttributes, PropsWithChildren } from 'react';

	export const InspectorControls: ComponentType< PropsWithChildren >;
	export const BlockControls: ComponentType< PropsWithChildren< { group?: string } > >;
	export const AlignmentControl: ComponentType< { value?: string; onChange: ( value?: string ) => void } >;
	export const RichText: ComponentType< {
		tagName: string;
		identifier?: string;
		value: string;
		placeholder?: string;
		onChange: ( value: string ) => void;
	} >;
	export const MediaUploadCheck: ComponentType< PropsWithChildren >;
	export const MediaUpload: ComponentType< {
		allowedTypes: string[];
		onSelect: ( media: { url: string; sizes?: Record< string, { url: string } > } ) => void;
		render: ( props: { open: () => void } ) => import( 'react' ).ReactElement;
	} >;
	export const BlockEditorProvider: ComponentType<
		PropsWithChildren<
			{ useSubRegistry: boolean; value: BlockInstance[]; selection?: object; settings: object } & Record<
				'onInput' | 'onChange',
				( blocks: BlockInstance[] ) => void
			>
		>
	>;
	export const BlockCanvas: ComponentType< PropsWithChildren< { height: string; styles: unknown[] } > >;
	export const BlockList: ComponentType< { className: string; layout: object } >;
	export const BlockInspector: ComponentType;
	export const Inserter: ComponentType< { toggleProps: object } >;
	export const InnerBlocks: { Content: ComponentType };
	export function useInnerBlocksProps(
		props: HTMLAttributes< HTMLElement >,
		options?: {
			template?: string[][];
			orientation?: 'horizontal';
			value?: BlockInstance[];
			onInput?: () => void;
			onChange?: () => void;
			templateLock?: 'all';
			renderAppender?: false;
		}
	): HTMLAttributes< HTMLElement >;
	export function useBlockEditContext(): { name: string };

	export function useBlockEditingMode( mode: 'disabled' ): void;

	export type BlockSelectors = {
		getBlock: ( clientId: string ) => BlockInstance | null;
		getBlocks: () => BlockInstance[];
		getClientIdsWithDescendants: () => string[];
		getBlockListSettings: ( clientId: string ) => Record< string, unknown > | undefined;
		getSettings: () => Record< string, unknown >;
		isDraggingBlocks: () => boolean;
		wasBlockJustInserted: ( clientId: string ) => boolean;
		isLastBlockChangePersistent: () => boolean;
		getBlockName: ( clientId: string ) => string | null;
		getBlockAttributes: ( clientId: string ) => Record< string, unknown > | null;
		getBlockParents: ( clientId: string ) => string[];
		getBlockRootClientId: ( clientId: string ) => string | null;
		getBlockIndex: ( clientId: string ) => number;
		getBlockOrder: ( clientId: string ) => string[];
		getBlocksByClientId: ( clientIds: string[] ) => BlockInstance[];
		getSelectedBlockClientIds: () => string[];
		getBlockCount: ( clientId: string ) => number;
		getPreviousBlockClientId: ( clientId: string ) => string | null;
		getNextBlockClientId: ( clientId: string ) => string | null;
		getSelectedBlockClientId: () => string | null;
		canInsertBlockType: ( name: string, parent?: string ) => boolean;
	};

	export const store: import( './store' ).Store<
		BlockSelectors,
		{
			insertBlock: ( block: object, index: number, parent?: string ) => void;
			insertBlocks: ( blocks: object[], index: number, parent?: string ) => void;
			replaceBlocks: ( clientIds: string | string[], blocks: object[] ) => void;
			setBlockEditingMode: ( clientId: string, mode: 'disabled' ) => void;
			unsetBlockEditingMode: ( clientId: string ) => void;
			selectBlock: ( clientId: string, initialPosition?: null ) => void;
			moveBlockToPosition: ( clientId: string, from: string, to: string, index: number ) => void;
			stopTyping: () => void;
			clearSelectedBlock: () => void;
			replaceInnerBlocks: ( parent: string, blocks: BlockInstance[], updateSelection: boolean ) => void;
			updateBlock: ( clientId: string, changes: Partial< BlockInstance > ) => void;
			updateBlockAttributes: ( clientId: string, changes: object ) => void;
			updateSettings: ( settings: object ) => void;
			updateBlockListSettings: ( clientId: string, settings: object ) => void;
		}
	>;

	export function useBlockProps( props?: HTMLAttributes< HTMLElement > ): HTMLAttributes< HTMLElement >;
}

declare module '@wordpress/block-library' {
	export function registerCoreBlocks(): void;
}

declare module '@wordpress/editor' {
	import type { ComponentType, PropsWithChildren, ReactElement } from 'react';

	export const PluginDocumentSettingPanel: ComponentType<
		PropsWithChildren< { name: string; title: string; className?: string } >
	>;
	export const PluginBlockSettingsMenuItem: ComponentType< {
		icon: ReactElement;
		label: string;
		onClick: () => void;
	} >;
	export const PluginSidebar: ComponentType<
		PropsWithChildren< { name: string; title: string; icon: ReactElement } >
	>;

	export const store: import( './store' ).Store<
		{
			getCurrentPostId: () => number | null;
			getEditedPostAttribute: ( name: string ) => unknown;
			getCurrentPostAttribute: ( name: string ) => unknown;
			getEditedPostContent: () => string;
			getEditorBlocks: () => object[];
			getEditorSettings: () => Record< string, unknown >;
			getCurrentPostLastRevisionId: () => number | null;
			getCurrentPostRevisionsCount: () => number;
			hasNonPostEntityChanges: () => boolean;
			isEditedPostDirty: () => boolean;
			isEditedPostEmpty: () => boolean;
			isEditedPostNew: () => boolean;
			isSavingPost: () => boolean;
			isAutosavingPost: () => boolean;
			didPostSaveRequestFail: () => boolean;
			isEditorPanelOpened: ( name: string ) => boolean;
		},
		{
			editPost: ( edits: object, options?: { undoIgnore?: boolean } ) => void;
			savePost: () => void;
			lockPostSaving: ( name: string ) => void;
			lockPostAutosaving: ( name: string ) => void;
			resetEditorBlocks: ( blocks: object[] ) => void;
			updateEditorSettings: ( settings: object ) => void;
			removeEditorPanel: ( name: string ) => void;
			toggleEditorPanelOpened: ( name: string ) => void;
		}
	>;
}

declare module '@wordpress/notices' {
	interface Options {
		id?: string;
		type?: 'snackbar';
		actions?: { label: string; onClick: () => void }[];
	}

	export const store: import( './store' ).Store<
		{ getNotices: () => { id: string; content: string; type: string }[] },
		Record< `create${ 'Error' | 'Info' | 'Success' }Notice`, ( message: string, options?: Options ) => void > & {
			removeNotice: ( id: string ) => void;
		}
	>;
}

declare module '@wordpress/plugins' {
	export function registerPlugin( name: string, settings: { render: import( 'react' ).ComponentType } ): void;
}

declare module '@wordpress/html-entities' {
	export function decodeEntities( html: string ): string;
}
